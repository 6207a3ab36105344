import { _t } from "@web/core/l10n/translation";
import type { ORM } from "@web/core/orm_service";
import { periodFromText, periodLabel } from "@web_owlboard/core/periods";
import type { Domain } from "@web_owlboard/core/types";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { kindNamed } from "@web_owlboard/tiles/registry";
import type { ScopeFilter } from "@web_owlboard/tiles/registry";
import type { Board } from "../types";
import type { Choice } from "./choices";

/** An answer of `owlboard.board.resolve_filters`. */
interface Resolved extends Pick<Choice, "values">, Pick<ScopeFilter, "label" | "domains"> {
    type: string;
    relation: string | false;
    selection: [value: string, label: string][];
    labels: string[];
    /** Picks the records that can be chosen. */
    choices?: Domain;
}

export type BoardFilter = Choice & Resolved & ScopeFilter;

/** The server knows those of its own kinds, and not of one that builds its queries here. */
function modelsOf({ tiles, models = [] }: Board): string[] {
    const queries = tiles.flatMap((tile) => {
        try {
            return Object.values(kindNamed(tile.kind).queries(tile, {})).flatMap(plainQueries);
        } catch {
            return []; // the tile itself says what is wrong with it
        }
    });
    return [...new Set([...models, ...queries.flatMap(({ model }) => model ?? [])])];
}

/** Its models, and its indicators if it has any. */
export function subjectsOf(board: Board): string[][] {
    return [modelsOf(board), ...(board.indicators?.length ? [board.indicators] : [])];
}

function periodFilter(choice: Choice): BoardFilter | [] {
    const period = periodFromText(String(choice.values[0]));
    if (typeof period !== "object") {
        return [];
    }
    const text = periodLabel(period);
    const field = { label: _t("Date"), type: "date", relation: false as const, selection: [] };
    return { ...choice, ...field, labels: [text], text, domains: {}, period };
}

function fieldFilter(choice: Choice, resolved: Resolved): BoardFilter {
    const labels = resolved.labels.map((label) => {
        const days = resolved.type.startsWith("date") && periodFromText(label);
        return days ? periodLabel(days) : label;
    });
    return { ...choice, ...resolved, labels, text: labels.join(", ") };
}

/** Leaves out the choices that the viewer cannot use. */
export async function resolveFilters(orm: ORM, board: Board, choices: Choice[]) {
    const answers = choices.some(({ field }) => field !== PERIOD_FIELD)
        ? ((await orm.call("owlboard.board", "resolve_filters", [
              choices,
              ...subjectsOf(board),
          ])) as (Resolved | null)[])
        : [];
    return choices.flatMap((choice, index): BoardFilter | [] => {
        const answer = answers[index];
        if (choice.field === PERIOD_FIELD) {
            return periodFilter(choice);
        }
        return answer ? fieldFilter(choice, answer) : [];
    });
}
