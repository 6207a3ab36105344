// Generated from src/core/comparisons.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { periodLabel } from "@web_owlboard/core/periods";
export const COMPARISONS = ["previous_period", "previous_year", "none"];
export function comparisonFromText(text) {
  return COMPARISONS.find((name) => name === text);
}
export function comparisonName(comparison = "previous_period") {
  return {
    previous_period: _t("The period before"),
    previous_year: _t("Last year"),
    none: _t("Nothing")
  }[comparison];
}
export function comparisonLabel(comparison = "previous_period") {
  return {
    previous_period: _t("vs period before"),
    previous_year: _t("vs last year"),
    none: _t("No comparison")
  }[comparison];
}
export function periodWithComparison(scope) {
  const period = periodLabel(scope.period);
  return scope.compare === "previous_year" ? _t("%s vs last year", period) : period;
}
