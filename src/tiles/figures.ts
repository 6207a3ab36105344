import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import type { Figure, Query, Value, Verdict } from "@web_owlboard/core/types";
import { TileError } from "./registry";

/** So that colour is not the only sign. */
export const VERDICT_ICONS: Record<Verdict["tone"], string> = {
    good: "fa-check",
    fair: "fa-exclamation",
    bad: "fa-times",
};

/** Whether the figures of groups add up to the figure of the whole. */
export function isAdditive(query: Query | null): boolean {
    return /(^__count|:sum)$/.test(query?.measure ?? "__count");
}

/** The same for a tile's figure, which tells what an indicator came to. */
export function addsUp(asked: Query | null, { query = asked ?? undefined }: Figure): boolean {
    return !(query && "formula" in query) && isAdditive(query ?? null);
}

/** One format for all the rows of a figure. */
export function formatRow(value: Value | undefined, figure: Figure): string {
    const all = [figure.value, figure.others, ...figure.rows.map((row) => row.value)];
    return formatToFit(value ?? null, figure, all);
}

export function asNumber(value: Value | undefined): number | null {
    if (typeof value === "string") {
        throw new TileError(_t("This kind of tile shows numbers, not dates."));
    }
    return value ?? null;
}
