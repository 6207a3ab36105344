// Generated from src/boards/edit/editor/period_choices.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isOffered, UNITS } from "@web_owlboard/core/calendar";
import { ALL_TIME, periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { stepLabel } from "@web_owlboard/indicators/suggestions";
const PERIODS = [
  ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
  ...["last_12_weeks", "last_12_months", "last_4_quarters", "last_5_years"],
  ...UNITS.filter((unit) => unit !== "day").flatMap((unit) => [
    "this_".concat(unit),
    "".concat(unit, "_to_date"),
    "last_".concat(unit)
  ]),
  ...["tomorrow", "next_7_days", "next_30_days", "next_week", "next_month", "next_quarter"],
  ...["next_year", "next_fiscal_quarter", "next_fiscal_year"],
  ALL_TIME
];
export function periodChoices(present, usual = PERIODS) {
  return [.../* @__PURE__ */ new Set([...usual.filter(isOffered), present])].flatMap((text) => periodFromText(text) ?? []).map((period) => [periodToText(period), periodLabel(period)]);
}
export const AUTOMATIC = "auto";
export function stepChoices(isOwnDate, present) {
  const steps = UNITS.filter((it) => isOffered(it) || it === present).map((step) => [
    step,
    stepLabel(step) ?? step
  ]);
  return isOwnDate ? [[AUTOMATIC, _t("To suit the period")], ...steps] : steps;
}
