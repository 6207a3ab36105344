import { onWillDestroy, useEffect, useEnv, useSubEnv } from "@odoo/owl";
import type { ServiceFactories } from "services";
import type { Freshness } from "@web_owlboard/core/types";
import { LiveMonitor } from "./monitor";
import type { Watch } from "./monitor";
import { viewerDay } from "./viewer_day";

interface Env {
    services: ServiceFactories;
    owlboardIsShown?: () => boolean;
}

export function useMonitor(): LiveMonitor {
    return LiveMonitor.of((useEnv() as Env).services);
}

/**
 * Calls `refresh` whenever the component should fetch again, for as long as it lives.
 * Each of its fetches calls `begin`, then reports how it went.
 */
export function useWatch(refresh: () => Promise<unknown>) {
    const monitor = useMonitor();
    const watch: Watch = {
        models: null,
        isPolled: false,
        fetched: null,
        failure: null,
        heard: new Set(),
        isStale: false,
        isShown: (useEnv() as Env).owlboardIsShown ?? (() => true),
        refresh,
    };
    monitor.add(watch);
    onWillDestroy(() => monitor.remove(watch));

    function report(outcome: Partial<Watch>) {
        Object.assign(watch, outcome);
        monitor.review();
    }

    function begin() {
        const fetched = { at: Date.now(), day: viewerDay() };
        watch.heard.clear();
        watch.isStale = false;
        return {
            day: fetched.day,
            succeeded(models: string[] | null, freshness?: Freshness, isPolled = false) {
                watch.isStale ||= Boolean(freshness?.is_behind);
                monitor.restFor(freshness?.rest_ms ?? 0);
                report({ models, isPolled, fetched, failure: null });
            },
            failed: (error: unknown, { keepsData = true, isRetried = true } = {}) =>
                report({
                    failure: { error, isRetried },
                    fetched: keepsData ? watch.fetched : null,
                }),
        };
    }

    return { begin };
}

/**
 * Hands what `fetch` gives to `apply`: when the returned function is called, and again when one of
 * the models changes. A failure is retried, and a late answer is dropped.
 */
export function useLiveData<Data>(
    models: string[],
    fetch: () => Promise<Data>,
    apply: (data: Data) => void,
): () => Promise<void> {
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
            (error: unknown) => () => attempt.failed(error),
        );
        if (myTurn === turn) {
            finish();
        }
    }

    return load;
}

/** The component's children fetch nothing while it is out of view, and catch up afterwards. */
export function useShownWhile(isShown: () => boolean) {
    const monitor = useMonitor();
    useSubEnv({ owlboardIsShown: isShown });
    useEffect(
        () => monitor.review(),
        () => [isShown()],
    );
}
