import { _t } from "@web/core/l10n/translation";
import { formatToFit, measureTitle } from "@web_owlboard/core/format";
import { isTimeline } from "@web_owlboard/core/series";
import type { Figure, Query, Row, Unit, Value, Verdict } from "@web_owlboard/core/types";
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

/** Whether its rows are parts of its total, so that each has a share. */
export function hasShares(asked: Query | null, figure: Figure): boolean {
    const overlaps = isRunning(figure) || (figure.is_balance && figure.levels.some(isTimeline));
    return addsUp(asked, figure) && !overlaps && Number(figure.value) > 0;
}

export function isRunning({ asked }: Figure): boolean {
    return Boolean(asked && "running" in asked.query && asked.query.running);
}

/** For a tile of groups, which may have figures though its own has no record in the period. */
export function hasNoGroups({ main }: { main: Figure }): boolean {
    if (main.asked?.query.having?.length) {
        return !main.rows.length;
    }
    const isFilled = ({ count, previous_count, target }: Row) => count || previous_count || target;
    return !main.count && !main.rows.some(isFilled) && !main.also?.some(({ value }) => value);
}

export interface Measured {
    title: string;
    unit: Unit;
    total: Value;
    others?: Value;
    values: Value[];
    /** Of a further figure that has records of its own. */
    from?: Figure;
}

/** The tile's own figure, then the further ones. */
export function measuresOf(main: Figure, query: Query | null): Measured[] {
    const asked: Pick<Query, "measure" | "also"> = main.asked?.query ?? query ?? {};
    const specs = [asked, ...(asked.also ?? [])].map((it) =>
        typeof it === "string" ? it : "measure" in it && !("label" in it) ? it.measure : undefined,
    );
    const own = { ...main, values: main.rows.map(({ value }) => value) };
    return [own, ...(main.also ?? [])].map((it, at) => ({
        title: measureTitle(specs[at], it),
        unit: it,
        total: it.value,
        others: it.others,
        values: it.values,
        ...(at && it.query && { from: it as unknown as Figure }),
    }));
}

/** It keeps the groups that have nothing now, so what they had is the figure to show. */
export function showsOnlyThePast({ asked, previous_period }: Figure): boolean {
    const tests = asked?.query.having ?? [];
    return Boolean(previous_period) && tests.some((test) => test.join("") === "value=0");
}
