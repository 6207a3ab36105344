// Generated from src/navigation/use_async.ts by build.mjs. Do not edit.
import { onWillDestroy, toRaw, useEffect, useState } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
export function useAsync(load, dependencies = () => []) {
  let lastCall = 0;
  const state = useState({
    loading: true,
    data: void 0,
    error: null,
    message: "",
    async refresh() {
      const call = ++lastCall;
      let outcome;
      Object.assign(state, { loading: true, error: null, message: "" });
      try {
        outcome = { data: await load() };
      } catch (error) {
        outcome = { error, message: failureMessage(error) };
      }
      if (call === lastCall) {
        Object.assign(state, outcome, { loading: false });
      }
    }
  });
  useEffect(() => void toRaw(state).refresh(), dependencies);
  onWillDestroy(() => void lastCall++);
  return state;
}
