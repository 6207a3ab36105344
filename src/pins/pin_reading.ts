import { formatShort, formatValue } from "@web_owlboard/core/format";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import type { Domain, Result, TileQuery, Verdict } from "@web_owlboard/core/types";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { plainQueries, tileQuery } from "@web_owlboard/tiles/reading";
import type { Tile } from "@web_owlboard/tiles/registry";

/** As `owlboard.pin.get_pins` gives it. */
export interface Pin extends Tile {
    id: number;
    /** Its board's default one. */
    period: string;
}

export interface Reading {
    pin: Pin;
    short: string;
    exact: string;
    /** The period, the light's verdict in words, or why there is no figure. */
    note: string;
    light?: Verdict & { icon: string };
    /** Missing while there is no figure. */
    records?: { model: string; domain: Domain };
}

/** From here on, a figure would crowd the navbar. */
const LONG = 10_000;

export function pinQuery(pin: Pin): TileQuery {
    return tileQuery(pin, { period: pin.period }, "total");
}

export function readingOf(pin: Pin, result: Result | undefined, failure: string | null): Reading {
    if (!result || "error" in result) {
        const note = result?.error.message ?? failure;
        const mark = note === null ? "…" : "—";
        return { pin, short: mark, exact: mark, note: note ?? "" };
    }
    const { value, domain, warnings } = result;
    const { model = "", period, date_field } = plainQueries(result.asked?.query)[0] ?? {};
    const exact = formatValue(value, result);
    const isLong = typeof value === "number" && Math.abs(value) >= LONG;
    const verdict = result.tile?.verdict;
    const light = verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
    const notes = [
        light?.label,
        date_field && periodLabel(period ?? ALL_TIME),
        ...warnings.map(({ message }) => message),
    ];
    const note = notes.filter(Boolean).join(" · ");
    return {
        pin,
        short: isLong ? formatShort(value, result) : exact,
        exact,
        note,
        light,
        records: { model, domain },
    };
}
