/** The viewer's weeks and the company's fiscal years, as `engine/spec/periods.py` counts them. */
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { session } from "@web/session";
import type { DateTime } from "luxon";
import type { DateRange } from "./types";

export const UNITS = [
    "day",
    "week",
    "month",
    "quarter",
    "year",
    "fiscal_quarter",
    "fiscal_year",
] as const;

export type CalendarUnit = (typeof UNITS)[number];

export const isUnit = (name: unknown): name is CalendarUnit => UNITS.some((it) => it === name);

/** In UTC, where every day has 24 hours. */
export const dayAt = (day: string): DateTime => luxon.DateTime.fromISO(day, { zone: "utc" });

/** From `first` to the day before `end`. */
export function daysUntil(first: DateTime, end: DateTime): DateRange {
    return { from: String(first.toISODate()), to: String(end.minus({ days: 1 }).toISODate()) };
}

/** NaN if either day does not exist. */
export function daysIn({ from, to }: DateRange): number {
    return dayAt(to).diff(dayAt(from), "days").days + 1;
}

export function monthsBetween(first: DateTime, last: DateTime): number {
    return (last.year - first.year) * 12 + last.month - first.month;
}

type FiscalStarts = Record<number, { month: number; day: number } | undefined>;

/** Nothing where the fiscal year is the calendar's. */
function fiscalStart() {
    const starts = (session as { owlboard_fiscal_starts?: FiscalStarts }).owlboard_fiscal_starts;
    return starts?.[(user.activeCompany as { id: number } | undefined)?.id ?? 0];
}

/** Of a period or a unit. Fiscal ones would only repeat the others where the years are the same. */
export function isOffered(name: string): boolean {
    return !name.includes("fiscal") || Boolean(fiscalStart());
}

export function unitAround(unit: CalendarUnit, text: string): DateRange {
    const day = dayAt(text);
    if (unit === "fiscal_quarter" || unit === "fiscal_year") {
        // Counted from one first day, so that a short month does not shift the later ones.
        const anchor = day.set(fiscalStart() ?? { month: 1, day: 1 });
        const size = unit === "fiscal_year" ? 12 : 3;
        const months = monthsBetween(anchor, day);
        const passed = months - Number(day < anchor.plus({ months }));
        const first = Math.floor(passed / size) * size;
        return daysUntil(anchor.plus({ months: first }), anchor.plus({ months: first + size }));
    }
    const first =
        unit === "week"
            ? day.minus({ days: (day.weekday - localization.weekStart + 7) % 7 })
            : day.startOf(unit);
    return daysUntil(first, first.plus({ [unit]: 1 }));
}

export function isWhole(unit: CalendarUnit, { from, to }: DateRange): boolean {
    const whole = unitAround(unit, from);
    return whole.from === from && whole.to === to;
}

/** As the engine labels the row that starts on this day. */
export function fiscalLabel(unit: "fiscal_quarter" | "fiscal_year", start: string): string {
    const { from, to } = unitAround("fiscal_year", start);
    const [first, last] = [from.slice(0, 4), to.slice(0, 4)];
    const years = first === last ? first : `${first}/${last.slice(2)}`;
    const quarter = monthsBetween(dayAt(from), dayAt(start)) / 3 + 1;
    return unit === "fiscal_year"
        ? _t("FY %s", years)
        : _t("Q%(quarter)s FY %(years)s", { quarter, years });
}
