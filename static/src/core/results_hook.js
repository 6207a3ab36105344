// Generated from src/core/results_hook.ts by build.mjs. Do not edit.
import { markRaw, useEnv, useState } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
import { MetricsClient, queryKey } from "@web_owlboard/core/metrics_client";
export function useResults() {
  const client = MetricsClient.of(useEnv().services.orm);
  const state = useState({ loading: false, answer: null, failure: null });
  let latest;
  let turn = 0;
  async function load(subject, queries, revision = 0) {
    const named = Object.entries(queries);
    const key = JSON.stringify([revision, named.map(([name, q]) => [name, queryKey(q)])]);
    if (key !== latest?.key) {
      const pending = named.map(async ([name, query]) => [
        name,
        await client.evaluate(query)
      ]);
      latest = { key, pending: Promise.all(pending) };
      Object.assign(state, { loading: true, failure: null });
    }
    const myTurn = ++turn;
    const outcome = await latest.pending.then(
      (results) => ({ answer: markRaw({ subject, results: Object.fromEntries(results) }) }),
      (error) => ({ answer: null, failure: failureMessage(error) })
    );
    if (myTurn === turn) {
      Object.assign(state, { ...outcome, loading: false });
    }
  }
  return { state, load };
}
