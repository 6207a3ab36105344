// Generated from src/core/results_hook.ts by build.mjs. Do not edit.
import { markRaw, useEnv, useState } from "@odoo/owl";
import { ConnectionLostError } from "@web/core/network/rpc";
import { failureMessage } from "@web_owlboard/core/failures";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { useWatch } from "@web_owlboard/live/watch_hook";
import { MetricsClient, queryKey } from "@web_owlboard/core/metrics_client";
const RELATIVE_DATE = /period\\*"[:,]\\*"|today|\bnow\b|current_date|strftime|week_start|"indicator"/;
function isOfToday(sent, result) {
  const query = "asked" in result && result.asked?.query || sent;
  const filters = sent && "tile" in sent && sent.scope.filters;
  return RELATIVE_DATE.test(JSON.stringify([query, filters]));
}
export function useResults() {
  const state = useState({ loading: false, answer: null, failure: null });
  const watch = useWatch(() => update());
  const { load, update } = resultsFeed(useEnv(), state, watch);
  return { state, load };
}
export function resultsFeed(env, state, watch) {
  const { services, owlboardMetrics } = env;
  const client = owlboardMetrics ?? MetricsClient.of(services.orm);
  let asked;
  let shown;
  let pending = Promise.resolve();
  let turn = 0;
  function publish(failure) {
    const answer = asked && shown && { subject: asked.subject, results: shown.results, at: shown.at };
    Object.assign(state, { answer: answer ? markRaw(answer) : null, failure, loading: false });
  }
  function stillAnswers(key) {
    return shown?.key === key && (shown.day === null || shown.day === viewerDay());
  }
  async function fetch(manner) {
    if (!asked) {
      return;
    }
    const { queries, key } = asked;
    const named = Object.fromEntries(queries);
    const myTurn = ++turn;
    const attempt = watch.begin();
    try {
      const answers = await Promise.all(
        queries.map(
          async ([name, query]) => [name, await client.evaluate(query, manner)]
        )
      );
      if (myTurn === turn) {
        const entries = answers.filter(([, result]) => !("absent" in result));
        const sources = entries.flatMap(([, result]) => result.sources ?? []);
        const freshness = entries[0]?.[1].freshness;
        const at = Date.now() - (freshness?.age_ms ?? 0);
        const day = entries.some(([name, it]) => isOfToday(named[name], it)) ? attempt.day : null;
        shown = { key, day, at, results: Object.fromEntries(entries) };
        const isPolled = entries.some(([, result]) => result.is_polled);
        attempt.succeeded(sources.length ? sources : null, freshness, isPolled);
        publish(null);
      }
    } catch (error) {
      if (myTurn === turn) {
        const isRetried = manner.silent || error instanceof ConnectionLostError;
        const isKept = isRetried && stillAnswers(key);
        shown = isKept ? shown : void 0;
        attempt.failed(error, { keepsData: isKept, isRetried });
        if (!isKept || state.loading) {
          publish(isKept ? null : failureMessage(error));
        }
      }
    }
  }
  function load(subject, named, revision = 0) {
    const queries = Object.entries(named);
    const key = JSON.stringify(queries.map(([name, query]) => [name, queryKey(query)]));
    const before = asked;
    asked = { subject, queries, key, revision };
    if (key !== before?.key || revision !== before.revision) {
      Object.assign(state, { loading: true, failure: null });
      pending = fetch({ fresh: revision > (before?.revision ?? revision) });
    } else if (subject !== before.subject) {
      pending = pending.then(() => state.loading ? void 0 : publish(state.failure));
    }
    return pending;
  }
  return { load, update: () => fetch({ silent: true }) };
}
