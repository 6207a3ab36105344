// Generated from src/live/watch_hook.ts by build.mjs. Do not edit.
import { onWillDestroy, useEffect, useEnv, useSubEnv } from "@odoo/owl";
import { LiveMonitor } from "@web_owlboard/live/monitor";
import { viewerDay } from "@web_owlboard/live/viewer_day";
export function useMonitor() {
  return LiveMonitor.of(useEnv().services);
}
export function useWatch(refresh) {
  const monitor = useMonitor();
  const watch = {
    models: null,
    isPolled: false,
    fetched: null,
    failure: null,
    heard: /* @__PURE__ */ new Set(),
    isStale: false,
    isShown: useEnv().owlboardIsShown ?? (() => true),
    refresh
  };
  monitor.add(watch);
  onWillDestroy(() => monitor.remove(watch));
  function report(outcome) {
    Object.assign(watch, outcome);
    monitor.review();
  }
  function begin() {
    const fetched = { at: Date.now(), day: viewerDay() };
    watch.heard.clear();
    watch.isStale = false;
    return {
      day: fetched.day,
      succeeded(models, freshness, isPolled = false) {
        watch.isStale ||= Boolean(freshness?.is_behind);
        monitor.restFor(freshness?.rest_ms ?? 0);
        report({ models, isPolled, fetched, failure: null });
      },
      failed: (error, { keepsData = true, isRetried = true } = {}) => report({
        failure: { error, isRetried },
        fetched: keepsData ? watch.fetched : null
      })
    };
  }
  return { begin };
}
export function useLiveData(models, fetch, apply) {
  const watch = useWatch(load);
  let turn = 0;
  async function load() {
    const myTurn = ++turn;
    const attempt = watch.begin();
    const finish = await fetch().then(
      (data) => () => {
        apply(data);
        attempt.succeeded(models);
      },
      (error) => () => attempt.failed(error)
    );
    if (myTurn === turn) {
      finish();
    }
  }
  return load;
}
export function useShownWhile(isShown) {
  const monitor = useMonitor();
  useSubEnv({ owlboardIsShown: isShown });
  useEffect(
    () => monitor.review(),
    () => [isShown()]
  );
}
