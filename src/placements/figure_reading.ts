import { _t } from "@web/core/l10n/translation";
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import type { Records } from "@web_owlboard/core/drill_down_hook";
import { formatShort, formatToFit, formatValue } from "@web_owlboard/core/format";
import { shortPeriodLabel } from "@web_owlboard/core/periods";
import type { Freshness, GoodDirection, Result, Verdict } from "@web_owlboard/core/types";
import { changeOf, earlierNote } from "@web_owlboard/tiles/change";
import type { Change } from "@web_owlboard/tiles/change";
import { periodNote } from "@web_owlboard/tiles/explore/scope_notes";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { plainQueries } from "@web_owlboard/tiles/reading";
import type { Tile } from "@web_owlboard/tiles/registry";

/** As `owlboard.placement.read_figures` gives it. */
export interface PlacedFigure {
    tile: Tile<{ good?: GoodDirection }> & { id: number };
    result: Result & { sources?: string[]; is_polled?: boolean; freshness?: Freshness };
    /** Where it counts other things than the list shows. */
    caveats?: string[];
}

export interface Reading {
    id: number;
    name: string;
    text: string;
    /** The exact figure and what it is of, or why there is none. */
    note: string;
    /** Its period and caveats, which stand beside its name. */
    scope?: string;
    change?: Change | null;
    light?: Verdict & { icon: string };
    hasWarning?: boolean;
    records?: Records;
}

/** From here on, a phone would have room for only two figures. */
const LONG = 10_000;

export function readingOf({ tile, result, caveats = [] }: PlacedFigure, isSmall: boolean): Reading {
    const { id, name, options } = tile;
    if ("error" in result) {
        return { id, name, text: "—", note: result.error.message, hasWarning: true };
    }
    const { value, asked, warnings } = result;
    const period = result.period ? plainQueries(asked?.query)[0]?.period : undefined;
    const isShortened = isSmall && typeof value === "number" && Math.abs(value) >= LONG;
    const verdict = result.tile?.verdict;
    const scope = [
        period && periodNote(result),
        _t("Of the records that the search finds"),
        ...caveats,
    ];
    // Such as open quotations above a list of orders: 0 would say that there are none at all.
    if (result.count === 0 && !value && !period) {
        return {
            id,
            name,
            text: "—",
            note: _t("The search finds no record that this figure counts."),
        };
    }
    const notes = [
        formatValue(value, result),
        verdict?.label,
        ...scope,
        earlierNote({ main: result }),
        ...warnings.map(({ message }) => message),
    ];
    return {
        id,
        name,
        text: isShortened ? formatShort(value, result) : formatToFit(value, result),
        note: notes.filter(Boolean).join(" · "),
        scope: [period && shortPeriodLabel(period), ...caveats].filter(Boolean).join(", "),
        change: changeOf(result, result, options),
        light: verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] },
        hasWarning: warnings.length > 0,
        records: asked && {
            listView: options.list_view,
            ...recordsOf(name, asked.query, result),
            notes: scope.filter(Boolean) as string[],
        },
    };
}
