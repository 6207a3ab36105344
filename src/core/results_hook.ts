import { markRaw, useEnv, useState } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { failureMessage } from "./failures";
import { MetricsClient, queryKey } from "./metrics_client";
import type { AnyQuery, Result } from "./types";

export interface Results<Subject> {
    loading: boolean;
    /** The last answer, with what it was asked for. It stays while the next one loads. */
    answer: { subject: Subject; results: Record<string, Result> } | null;
    /** Why the request as a whole failed. */
    failure: string | null;
}

/**
 * Keeps a component supplied with the results of named queries. `load` fetches only if the
 * queries or the revision have changed, and a late answer never replaces a newer one.
 */
export function useResults<Subject>() {
    // Not useService: its calls die with one component, and a request serves many.
    const client = MetricsClient.of((useEnv() as { services: { orm: ORM } }).services.orm);
    const state = useState<Results<Subject>>({ loading: false, answer: null, failure: null });
    let latest: { key: string; pending: Promise<[string, Result][]> } | undefined;
    let turn = 0;

    async function load(subject: Subject, queries: Record<string, AnyQuery>, revision = 0) {
        const named = Object.entries(queries);
        const key = JSON.stringify([revision, named.map(([name, q]) => [name, queryKey(q)])]);
        if (key !== latest?.key) {
            const pending = named.map(async ([name, query]): Promise<[string, Result]> => [
                name,
                await client.evaluate(query),
            ]);
            latest = { key, pending: Promise.all(pending) };
            Object.assign(state, { loading: true, failure: null });
        }
        const myTurn = ++turn;
        const outcome = await latest.pending.then(
            (results) => ({ answer: markRaw({ subject, results: Object.fromEntries(results) }) }),
            (error: unknown) => ({ answer: null, failure: failureMessage(error) }),
        );
        if (myTurn === turn) {
            Object.assign(state, { ...outcome, loading: false });
        }
    }

    return { state, load };
}
