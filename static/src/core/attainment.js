// Generated from src/core/attainment.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { clamp } from "@web/core/utils/numbers";
import { formatRatio } from "@web_owlboard/core/format";
export const FAIR_FROM = 50;
export const GOOD_FROM = 80;
export function attainment(value, target) {
  const percent = Math.floor(value / target * 100 + 1e-9);
  const shown = { percent, text: formatRatio(percent / 100), fill: clamp(percent, 0, 100) };
  if (percent < FAIR_FROM) {
    return { ...shown, tone: "bad", verdict: _t("Behind") };
  }
  if (percent < GOOD_FROM) {
    return { ...shown, tone: "fair", verdict: _t("On the way") };
  }
  return { ...shown, tone: "good", verdict: percent < 100 ? _t("Nearly there") : _t("Reached") };
}
export function arc(radius, from, to) {
  const point = (percent) => {
    const angle = Math.PI * percent / 100;
    return [Math.cos(angle), Math.sin(angle)].map((n) => (-radius * n).toFixed(2)).join();
  };
  return "M".concat(point(from), "A").concat(radius, ",").concat(radius, " 0 0 1 ").concat(point(to));
}
