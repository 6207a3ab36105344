import { deserializeDate, toLocaleDateString } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import type { DateRange, Period } from "./types";

/** Not the engine's: it stands for a query without a period. */
export const ALL_TIME = "all_time";

const DAYS_IN: Record<string, number> = { week: 7, month: 31, quarter: 92, year: 366 };

function labels(): Record<string, string> {
    return {
        [ALL_TIME]: _t("All time"),
        today: _t("Today"),
        yesterday: _t("Yesterday"),
        this_week: _t("This week"),
        this_month: _t("This month"),
        this_quarter: _t("This quarter"),
        this_year: _t("This year"),
        this_fiscal_year: _t("This fiscal year"),
        last_week: _t("Last week"),
        last_month: _t("Last month"),
        last_quarter: _t("Last quarter"),
        last_year: _t("Last year"),
        last_fiscal_year: _t("Last fiscal year"),
        week_to_date: _t("Week to date"),
        month_to_date: _t("Month to date"),
        quarter_to_date: _t("Quarter to date"),
        year_to_date: _t("Year to date"),
        fiscal_year_to_date: _t("Fiscal year to date"),
    };
}

function rollingDays(name: string): number {
    return Number(/^last_([1-9]\d{0,4})_days$/.exec(name)?.[1] ?? 0);
}

export function periodLabel(period: Period): string {
    if (typeof period !== "string") {
        const [from, to] = [period.from, period.to].map((day) =>
            toLocaleDateString(deserializeDate(day)),
        );
        return period.from === period.to ? String(from) : `${from} – ${to}`;
    }
    const days = rollingDays(period);
    return days ? _t("Last %s days", days) : (labels()[period] ?? period);
}

export function periodToText(period: Period): string {
    return typeof period === "string" ? period : `${period.from}..${period.to}`;
}

export function periodFromText(text = ""): Period | undefined {
    const [, from, to] = /^(\d{4}-\d\d-\d\d)\.\.(\d{4}-\d\d-\d\d)$/.exec(text) ?? [];
    if (from && to) {
        return rangeDays({ from, to }) >= 1 ? { from, to } : undefined;
    }
    return rollingDays(text) || Object.hasOwn(labels(), text) ? text : undefined;
}

/** NaN if either day does not exist. */
function rangeDays({ from, to }: DateRange): number {
    const day = (text: string) => luxon.DateTime.fromISO(text, { zone: "utc" });
    return day(to).diff(day(from), "days").days + 1;
}

/** The step that draws a period with a readable number of points. */
export function intervalFor(period: Period | undefined): string {
    if (!period) {
        return "month";
    }
    const days =
        typeof period === "string"
            ? rollingDays(period) ||
              (DAYS_IN[/week|month|quarter|year/.exec(period)?.[0] ?? ""] ?? 1)
            : rangeDays(period);
    if (days <= 45) {
        return "day";
    }
    if (days <= 200) {
        return "week";
    }
    return days <= 5 * 366 ? "month" : "year";
}
