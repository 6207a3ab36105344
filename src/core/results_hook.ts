import { markRaw, useEnv, useState } from "@odoo/owl";
import { ConnectionLostError } from "@web/core/network/rpc";
import type { ServiceFactories } from "services";
import { failureMessage } from "./failures";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { useWatch } from "@web_owlboard/live/watch_hook";
import { MetricsClient, queryKey } from "./metrics_client";
import type { Manner, MetricsSource } from "./metrics_client";
import type { AnyQuery, Result } from "./types";

/** In the JSON of queries that mean other records tomorrow. */
const RELATIVE_DATE =
    /period\\*"[:,]\\*"|today|\bnow\b|current_date|strftime|week_start|"indicator"/;

/** A figure of a tile tells its own query, and that may not use the period that it was sent. */
function isOfToday(sent: AnyQuery | undefined, result: Result): boolean {
    const query = ("asked" in result && result.asked?.query) || sent;
    const filters = sent && "tile" in sent && sent.scope.filters;
    return RELATIVE_DATE.test(JSON.stringify([query, filters]));
}

export interface Results<Subject> {
    /** Never true for a live update, which only shows in its figures. */
    loading: boolean;
    /** The last answer, with what for and when it was computed. It stays while the next one loads. */
    answer: { subject: Subject; results: Record<string, Result>; at: number } | null;
    /** Why the request as a whole failed. */
    failure: string | null;
}

interface Env {
    services: ServiceFactories;
    owlboardMetrics?: MetricsSource;
}

interface Question<Subject> {
    subject: Subject;
    queries: [string, AnyQuery][];
    key: string;
    revision: number;
}

/**
 * Keeps a component supplied with the current results of named queries. `load` fetches only if the
 * queries or the revision have changed, and a late answer never replaces a newer one.
 */
export function useResults<Subject>() {
    const state = useState<Results<Subject>>({ loading: false, answer: null, failure: null });
    const watch = useWatch((): Promise<void> => update());
    const { load, update } = resultsFeed(useEnv(), state, watch);
    return { state, load };
}

/** The part of `useResults` that calls no hook, and so can come after a component's setup. */
export function resultsFeed<Subject>(
    env: object,
    state: Results<Subject>,
    watch: ReturnType<typeof useWatch>,
) {
    // Not useService: its calls die with one component, and a request serves many.
    const { services, owlboardMetrics } = env as Env;
    const client = owlboardMetrics ?? MetricsClient.of(services.orm);
    let asked: Question<Subject> | undefined;
    let shown:
        | { key: string; day: string | null; at: number; results: Record<string, Result> }
        | undefined;
    let pending: Promise<void> = Promise.resolve();
    let turn = 0;

    function publish(failure: string | null) {
        const answer = asked &&
            shown && { subject: asked.subject, results: shown.results, at: shown.at };
        Object.assign(state, { answer: answer ? markRaw(answer) : null, failure, loading: false });
    }

    /** Old figures may stand in for new ones, but not for those of another period or filter. */
    function stillAnswers(key: string): boolean {
        return shown?.key === key && (shown.day === null || shown.day === viewerDay());
    }

    async function fetch(manner: Manner) {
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
                    async ([name, query]) => [name, await client.evaluate(query, manner)] as const,
                ),
            );
            if (myTurn === turn) {
                // A tile does not need every figure that its kind can draw.
                const entries = answers.filter(([, result]) => !("absent" in result));
                const sources = entries.flatMap(([, result]) => result.sources ?? []);
                const freshness = entries[0]?.[1].freshness;
                const at = Date.now() - (freshness?.age_ms ?? 0);
                const day = entries.some(([name, it]) => isOfToday(named[name], it))
                    ? attempt.day
                    : null;
                shown = { key, day, at, results: Object.fromEntries(entries) };
                const isPolled = entries.some(([, result]) => result.is_polled);
                attempt.succeeded(sources.length ? sources : null, freshness, isPolled);
                publish(null);
            }
        } catch (error) {
            if (myTurn === turn) {
                // Any other error is shown to whoever asked, with a button to retry.
                const isRetried = manner.silent || error instanceof ConnectionLostError;
                const isKept = isRetried && stillAnswers(key);
                shown = isKept ? shown : undefined;
                attempt.failed(error, { keepsData: isKept, isRetried });
                if (!isKept || state.loading) {
                    publish(isKept ? null : failureMessage(error));
                }
            }
        }
    }

    function load(subject: Subject, named: Record<string, AnyQuery>, revision = 0): Promise<void> {
        const queries = Object.entries(named);
        const key = JSON.stringify(queries.map(([name, query]) => [name, queryKey(query)]));
        const before = asked;
        asked = { subject, queries, key, revision };
        if (key !== before?.key || revision !== before.revision) {
            Object.assign(state, { loading: true, failure: null });
            pending = fetch({ fresh: revision > (before?.revision ?? revision) });
        } else if (subject !== before.subject) {
            // Not at once: the caller may be rendering.
            pending = pending.then(() => (state.loading ? undefined : publish(state.failure)));
        }
        return pending;
    }

    return { load, update: () => fetch({ silent: true }) };
}
