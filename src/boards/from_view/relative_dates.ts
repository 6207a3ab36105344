import { Domain } from "@web/core/domain";
import { getSelectedOptions } from "@web/search/utils/dates";
import type { DateTime } from "luxon";

export interface DateFilter {
    fieldName: string;
    domain?: string;
}

type Unit = "month" | "quarter" | "year";

/** A month, quarter or year, and how many of them lie between it and today's. */
interface Span {
    unit: Unit;
    start: DateTime;
    offset: number;
}

type Choices = Partial<Record<Unit | "withDomain", { setParam: Record<Unit, number> }[]>>;

/** What is ticked in a search view's date filter. Empty for an option with a domain of its own. */
export function tickedSpans(today: DateTime, filter: DateFilter, optionIds: string[]): Span[] {
    const choices = getSelectedOptions(today, filter, optionIds) as Choices;
    if (choices.withDomain) {
        return [];
    }
    const parts: [Unit, number][] = [
        ...(choices.quarter ?? []).map(({ setParam }): [Unit, number] => [
            "quarter",
            setParam.quarter * 3 - 2,
        ]),
        ...(choices.month ?? []).map(({ setParam }): [Unit, number] => ["month", setParam.month]),
    ];
    if (!parts.length) {
        parts.push(["year", 1]);
    }
    return (choices.year ?? []).flatMap(({ setParam: { year } }) =>
        parts.map(([unit, month]) => {
            const start = today.startOf("year").set({ year, month });
            const offset = Math.round(start.diff(today.startOf(unit), unit).as(unit));
            return { unit, start, offset };
        }),
    );
}

/** The engine's name for it, which also gives the tile a comparison. */
export function namedPeriod(spans: Span[]): string | undefined {
    const [span] = spans;
    const prefix = spans.length === 1 && span && { 0: "this", "-1": "last" }[span.offset];
    return prefix ? `${prefix}_${span.unit}` : undefined;
}

export function relativeDomain(today: DateTime, filter: DateFilter, spans: Span[]): Domain {
    const signed = (count: number) => (count < 0 ? String(count) : `+${count}`);
    const ranges = spans.map(({ unit, start, offset }) => {
        // Odoo's relative dates know no quarter: one is a month of a year.
        const first =
            unit === "month"
                ? `today =1d ${signed(offset)}m`
                : `today =1d =${start.month}m ${signed(start.year - today.year)}y`;
        const months = { month: 1, quarter: 3, year: 12 }[unit];
        return new Domain([
            [filter.fieldName, ">=", first],
            [filter.fieldName, "<", `${first} +${months}m`],
        ]);
    });
    return Domain.and([Domain.or(ranges), filter.domain ?? "[]"]);
}

const SINCE_DAYS_AGO = /^\[\("(\w+)","(>=?)","(today)?-([1-9]\d{0,3})d(\+1d)?"\)\]$/;

/** The period of a filter such as `[('date', '>=', 'today -30d')]`, which holds 31 days. */
export function lastDays(domain: string, fields: Record<string, { type: string }>) {
    const text = domain.replace(/\s/g, "").replace(/'/g, '"');
    const [, field = "", operator, today, days, oneLess] = SINCE_DAYS_AGO.exec(text) ?? [];
    const type = fields[field]?.type;
    const hasFirstDay = type === "date" ? operator === ">=" : Boolean(today);
    const count = Number(days) + Number(hasFirstDay) - Number(Boolean(oneLess));
    // Less than two days is a matter of hours, which a period cannot tell.
    return type?.startsWith("date") && count > 1
        ? { date_field: field, period: `last_${count}_days` }
        : undefined;
}
