// Generated from src/tiles/light/verdict.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
export function verdictOf(value, { amber, red, good }) {
  if (typeof value !== "number" || amber === void 0 || red === void 0) {
    return void 0;
  }
  const worse = good === "up" ? -1 : 1;
  if (value * worse > red * worse) {
    return { tone: "bad", icon: "fa-times", label: _t("Needs action") };
  }
  return value * worse >= amber * worse ? { tone: "fair", icon: "fa-exclamation", label: _t("Keep an eye on it") } : { tone: "good", icon: "fa-check", label: _t("All is well") };
}
