import { markRaw, reactive } from "@odoo/owl";
import { resultsFeed } from "@web_owlboard/core/results_hook";
import type { Results as Answered } from "@web_owlboard/core/results_hook";
import type { Figure } from "@web_owlboard/core/types";
import type { useWatch } from "@web_owlboard/live/watch_hook";
import type { Queries, Results } from "./types";

/** The failures apart from the figures, so that a template cannot take one for the other. */
function sorted({ loading, answer, failure }: Answered<null>): Omit<Results, "refresh"> {
    const figures: Record<string, Figure> = {};
    const errors: Record<string, string> = {};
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

/** Fills the state of the `useResults` that other addons call. */
export function figureFeed(env: object, state: Results, watch: ReturnType<typeof useWatch>) {
    // Reading it subscribes again.
    const mirror = () => Object.assign(state, sorted(answered));
    const answered: Answered<null> = reactive(
        { loading: true, answer: null, failure: null },
        mirror,
    );
    const { load, update } = resultsFeed(env, answered, watch);
    let revision = 0;
    mirror();

    function ask(queries: Queries, isFresh = false) {
        const asked = Object.entries(queries).flatMap(([name, query]) =>
            query ? [[name, query] as const] : [],
        );
        revision += Number(isFresh);
        return load(null, Object.fromEntries(asked), revision);
    }

    return { ask, update };
}
