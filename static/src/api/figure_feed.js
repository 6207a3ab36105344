// Generated from src/api/figure_feed.ts by build.mjs. Do not edit.
import { markRaw, reactive } from "@odoo/owl";
import { resultsFeed } from "@web_owlboard/core/results_hook";
function sorted({ loading, answer, failure }) {
  const figures = {};
  const errors = {};
  for (const [name, result] of Object.entries(answer?.results ?? {})) {
    if ("error" in result) {
      errors[name] = result.error.message;
    } else {
      figures[name] = result;
    }
  }
  const message = failure ?? Object.values(errors)[0] ?? "";
  return { loading, figures: markRaw(figures), errors: markRaw(errors), message };
}
export function figureFeed(env, state, watch) {
  const mirror = () => Object.assign(state, sorted(answered));
  const answered = reactive(
    { loading: true, answer: null, failure: null },
    mirror
  );
  const { load, update } = resultsFeed(env, answered, watch);
  let revision = 0;
  mirror();
  function ask(queries, isFresh = false) {
    const asked = Object.entries(queries).flatMap(
      ([name, query]) => query ? [[name, query]] : []
    );
    revision += Number(isFresh);
    return load(null, Object.fromEntries(asked), revision);
  }
  return { ask, update };
}
