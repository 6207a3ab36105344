import { formatShort, formatValue } from "@web_owlboard/core/format";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import type { Domain, Query, Result } from "@web_owlboard/core/types";
import { verdictOf } from "@web_owlboard/tiles/light/verdict";
import type { Thresholds, Verdict } from "@web_owlboard/tiles/light/verdict";
import { inScope, totalOf } from "@web_owlboard/tiles/queries";
import type { Tile } from "@web_owlboard/tiles/registry";

/** As `owlboard.pin.get_pins` gives it. */
export interface Pin extends Tile {
    id: number;
    query: Query;
    /** Its board's default one. */
    period: string;
}

export interface Reading {
    pin: Pin;
    short: string;
    exact: string;
    /** The period, the light's verdict in words, or why there is no figure. */
    note: string;
    light?: Verdict;
    /** Missing while there is no figure. */
    domain?: Domain;
}

/** From here on, a figure would crowd the navbar. */
const LONG = 10_000;

export function pinQuery(pin: Pin): Query {
    return totalOf(inScope(pin.query, { period: pin.period }));
}

export function readingOf(pin: Pin, result: Result | undefined, failure: string | null): Reading {
    if (!result || "error" in result) {
        const note = result?.error.message ?? failure;
        const mark = note === null ? "…" : "—";
        return { pin, short: mark, exact: mark, note: note ?? "" };
    }
    const { value, domain, warnings } = result;
    const { period, date_field } = pinQuery(pin);
    const exact = formatValue(value, result);
    const isLong = typeof value === "number" && Math.abs(value) >= LONG;
    const light = pin.kind === "light" ? verdictOf(value, pin.options as Thresholds) : undefined;
    const notes = [
        light?.label,
        date_field && periodLabel(period ?? ALL_TIME),
        ...warnings.map(({ message }) => message),
    ];
    const note = notes.filter(Boolean).join(" · ");
    return { pin, short: isLong ? formatShort(value, result) : exact, exact, note, light, domain };
}
