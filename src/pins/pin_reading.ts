import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import type { Records } from "@web_owlboard/core/drill_down_hook";
import { formatShort, formatValue } from "@web_owlboard/core/format";
import type { Period, Result, TileQuery, Verdict } from "@web_owlboard/core/types";
import { filterNotes, periodNote, scopeNotes } from "@web_owlboard/tiles/explore/scope_notes";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { tileQuery } from "@web_owlboard/tiles/reading";
import type { SavedScope, Tile } from "@web_owlboard/tiles/registry";

/** As `owlboard.pin.get_pins` gives it. */
export interface Pin extends Tile {
    id: number;
    period: Period;
    filters?: SavedScope["filters"];
}

export interface Reading {
    pin: Pin;
    short: string;
    exact: string;
    /** The light's verdict in words and what the figure is of, or why there is none. */
    note: string;
    light?: Verdict & { icon: string };
    /** Missing while there is no figure. */
    records?: Records;
    isFiltered?: boolean;
}

/** From here on, a figure would crowd the navbar. */
const LONG = 10_000;

export function scopeOf({ period, filters = [] }: Pin): SavedScope {
    return { period, filters };
}

export function pinQuery(pin: Pin): TileQuery {
    return tileQuery(pin, scopeOf(pin), "total");
}

export function readingOf(pin: Pin, result: Result | undefined, failure: string | null): Reading {
    if (!result || "error" in result) {
        const note = result?.error.message ?? failure;
        const mark = note === null ? "…" : "—";
        return { pin, short: mark, exact: mark, note: note ?? "" };
    }
    const { value, asked, warnings } = result;
    const exact = formatValue(value, result);
    const isLong = typeof value === "number" && Math.abs(value) >= LONG;
    const verdict = result.tile?.verdict;
    const light = verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
    const notes = [
        light?.label,
        ...scopeNotes(result, pin.filters),
        ...warnings.map(({ message }) => message),
    ];
    const note = notes.filter(Boolean).join(" · ");
    return {
        pin,
        short: isLong ? formatShort(value, result) : exact,
        exact,
        note,
        light,
        records: asked && {
            ...recordsOf(pin.name, asked.query, result),
            notes: [periodNote(result), ...filterNotes(result, pin.filters)],
        },
        isFiltered: Boolean(asked?.filters?.flat().length),
    };
}
