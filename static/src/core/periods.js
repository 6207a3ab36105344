// Generated from src/core/periods.ts by build.mjs. Do not edit.
import { deserializeDate, toLocaleDateString } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { dayAt, daysIn, fiscalLabel, isWhole } from "@web_owlboard/core/calendar";
export const ALL_TIME = "all_time";
const DAYS_IN = { week: 7, month: 31, quarter: 92, year: 366 };
function labels() {
  return {
    [ALL_TIME]: _t("All time"),
    today: _t("Today"),
    yesterday: _t("Yesterday"),
    tomorrow: _t("Tomorrow"),
    this_week: _t("This week"),
    this_month: _t("This month"),
    this_quarter: _t("This quarter"),
    this_year: _t("This year"),
    this_fiscal_year: _t("This fiscal year"),
    this_fiscal_quarter: _t("This fiscal quarter"),
    last_week: _t("Last week"),
    last_month: _t("Last month"),
    last_quarter: _t("Last quarter"),
    last_year: _t("Last year"),
    last_fiscal_year: _t("Last fiscal year"),
    last_fiscal_quarter: _t("Last fiscal quarter"),
    next_week: _t("Next week"),
    next_month: _t("Next month"),
    next_quarter: _t("Next quarter"),
    next_year: _t("Next year"),
    next_fiscal_year: _t("Next fiscal year"),
    next_fiscal_quarter: _t("Next fiscal quarter"),
    week_to_date: _t("Week to date"),
    month_to_date: _t("Month to date"),
    quarter_to_date: _t("Quarter to date"),
    year_to_date: _t("Year to date"),
    fiscal_year_to_date: _t("Fiscal year to date"),
    fiscal_quarter_to_date: _t("Fiscal quarter to date")
  };
}
const COUNTED = /^(?:(last|next)_([1-9]\d{0,4})_(day)|(last)_([1-9]\d{0,2})_([a-z]+))s$/;
function counted(name) {
  const [way, text, unit = ""] = COUNTED.exec(name)?.slice(1).filter(Boolean) ?? [];
  const count = Number(text);
  const names = {
    last_day: _t("Last %s days", count),
    last_week: _t("Last %s weeks", count),
    last_month: _t("Last %s months", count),
    last_quarter: _t("Last %s quarters", count),
    last_year: _t("Last %s years", count),
    next_day: _t("Next %s days", count)
  };
  const label = names["".concat(way, "_").concat(unit)];
  return label ? { label, days: count * (DAYS_IN[unit] ?? 1) } : void 0;
}
function unitLabel(days) {
  const first = deserializeDate(days.from);
  const fiscal = ["fiscal_quarter", "fiscal_year"].find(
    (unit) => days.like === "this_".concat(unit) && isWhole(unit, days)
  );
  if (fiscal) {
    return fiscalLabel(fiscal, days.from);
  }
  if (isWhole("month", days)) {
    const text = first.toLocaleString({ month: "long", year: "numeric" });
    return text.charAt(0).toUpperCase() + text.slice(1);
  }
  const { quarter, year } = dayAt(days.from);
  if (isWhole("quarter", days)) {
    return _t("Q%(quarter)s %(year)s", { quarter, year });
  }
  return isWhole("year", days) ? String(year) : void 0;
}
export function periodLabel(period) {
  if (typeof period === "string") {
    return counted(period)?.label ?? labels()[period] ?? period;
  }
  const [from, to] = [period.from, period.to].map(
    (day) => toLocaleDateString(deserializeDate(day))
  );
  return period.from === period.to ? String(from) : unitLabel(period) ?? "".concat(from, " – ").concat(to);
}
export function shortPeriodLabel(period) {
  const isDated = typeof period !== "string" && !unitLabel(period);
  return isDated ? rangeLabel(period) : periodLabel(period);
}
const SPACED_DASH = /(?<=\d\.?)\s*–\s*(?=\d)/;
export function rangeLabel({ from, to }, { withYear = false } = {}) {
  const [first, last] = [deserializeDate(from), deserializeDate(to)];
  const { year } = luxon.DateTime.now();
  const format = new Intl.DateTimeFormat(first.locale ?? void 0, {
    ...(withYear || first.year !== year || last.year !== year) && { year: "numeric" },
    month: "short",
    day: "numeric",
    numberingSystem: first.numberingSystem ?? void 0,
    timeZone: "UTC"
  });
  const text = format.formatRange(new Date(from), new Date(to)).replace(/\s/g, " ");
  return from.slice(0, 7) === to.slice(0, 7) ? text.replace(SPACED_DASH, "–") : text;
}
export function periodToText(period) {
  return typeof period === "string" ? period : [period.from, period.to, period.like].filter(Boolean).join("..");
}
const RANGE = /^(\d{4}-\d\d-\d\d)\.\.(\d{4}-\d\d-\d\d)(?:\.\.(\w+))?$/;
const isNamed = (text) => Boolean(counted(text)) || Object.hasOwn(labels(), text);
export function periodFromText(text = "") {
  const [, from, to, like = ""] = RANGE.exec(text) ?? [];
  if (from && to) {
    const days = { from, to, ...like !== ALL_TIME && isNamed(like) && { like } };
    return daysIn(days) >= 1 ? days : void 0;
  }
  return isNamed(text) ? text : void 0;
}
export function intervalFor(period) {
  if (!period) {
    return "month";
  }
  const days = typeof period === "string" ? counted(period)?.days ?? DAYS_IN[/week|month|quarter|year/.exec(period)?.[0] ?? ""] ?? 1 : daysIn(period);
  if (days <= 45) {
    return "day";
  }
  if (days <= 200) {
    return "week";
  }
  return days <= 5 * 366 ? "month" : "year";
}
export function withToday(days, { period, today }) {
  return period && today && period.from <= today && today < period.to ? _t("%(days)s, as of %(day)s", { days, day: rangeLabel({ from: today, to: today }) }) : days;
}
export const lastDayOf = ({ to }) => ({ from: to, to });
export function daysOf(figure) {
  if (figure.period && figure.is_balance) {
    return _t("As of %s", periodLabel(lastDayOf(figure.period)));
  }
  return figure.period ? withToday(periodLabel(figure.period), figure) : _t("All time");
}
