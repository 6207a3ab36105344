// Generated from src/core/calendar.ts by build.mjs. Do not edit.
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { session } from "@web/session";
export const UNITS = [
  "day",
  "week",
  "month",
  "quarter",
  "year",
  "fiscal_quarter",
  "fiscal_year"
];
export const isUnit = (name) => UNITS.some((it) => it === name);
export const dayAt = (day) => luxon.DateTime.fromISO(day, { zone: "utc" });
export function daysUntil(first, end) {
  return { from: String(first.toISODate()), to: String(end.minus({ days: 1 }).toISODate()) };
}
export function daysIn({ from, to }) {
  return dayAt(to).diff(dayAt(from), "days").days + 1;
}
export function monthsBetween(first, last) {
  return (last.year - first.year) * 12 + last.month - first.month;
}
function fiscalStart() {
  const starts = session.owlboard_fiscal_starts;
  return starts?.[user.activeCompany?.id ?? 0];
}
export function isOffered(name) {
  return !name.includes("fiscal") || Boolean(fiscalStart());
}
export function unitAround(unit, text) {
  const day = dayAt(text);
  if (unit === "fiscal_quarter" || unit === "fiscal_year") {
    const anchor = day.set(fiscalStart() ?? { month: 1, day: 1 });
    const size = unit === "fiscal_year" ? 12 : 3;
    const months = monthsBetween(anchor, day);
    const passed = months - Number(day < anchor.plus({ months }));
    const first2 = Math.floor(passed / size) * size;
    return daysUntil(anchor.plus({ months: first2 }), anchor.plus({ months: first2 + size }));
  }
  const first = unit === "week" ? day.minus({ days: (day.weekday - localization.weekStart + 7) % 7 }) : day.startOf(unit);
  return daysUntil(first, first.plus({ [unit]: 1 }));
}
export function isWhole(unit, { from, to }) {
  const whole = unitAround(unit, from);
  return whole.from === from && whole.to === to;
}
export function fiscalLabel(unit, start) {
  const { from, to } = unitAround("fiscal_year", start);
  const [first, last] = [from.slice(0, 4), to.slice(0, 4)];
  const years = first === last ? first : "".concat(first, "/").concat(last.slice(2));
  const quarter = monthsBetween(dayAt(from), dayAt(start)) / 3 + 1;
  return unit === "fiscal_year" ? _t("FY %s", years) : _t("Q%(quarter)s FY %(years)s", { quarter, years });
}
