// Generated from src/tiles/pace.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatRatio, formatShort, formatValue, percentScale } from "@web_owlboard/core/format";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
function distance(gap, figure, format) {
  const points = Math.abs(gap) * percentScale(figure);
  return points ? _t("%s pts", formatFloat(points, { digits: [16, 1] })) : format(Math.abs(gap), figure);
}
function verdictOf({ state, gap }, amount, { indicator }) {
  const isMoreBetter = indicator?.good === "up";
  if (state === "not_started") {
    return _t("Not started");
  }
  if (state === "on_track" || !gap) {
    return state === "met" ? _t("Target met") : _t("On track");
  }
  if (!isMoreBetter || state === "met" || state === "missed") {
    return gap > 0 ? _t("Over by %s", amount) : _t("Under by %s", amount);
  }
  return gap > 0 ? _t("Ahead by %s", amount) : _t("Behind by %s", amount);
}
export function paceWords(held, figure) {
  const { pace, target, expected, value } = held;
  if (!pace || typeof target !== "number") {
    return null;
  }
  const whole = (it) => figure.measure.type === "integer" ? Math.round(it) : it;
  const outlook = (format) => {
    if (pace.projected === null || expected === target) {
      return "";
    }
    const due = format(whole(expected ?? 0), figure);
    const end = format(whole(pace.projected), figure);
    return figure.indicator?.good === "down" ? _t("%(due)s allowed by today, on pace for %(end)s", { due, end }) : _t("%(due)s due by today, on pace for %(end)s", { due, end });
  };
  const gap = whole(pace.gap) || pace.gap;
  const verdict = (format) => verdictOf(pace, distance(gap, figure, format), figure);
  const hasShare = target > 0 && !percentScale(figure);
  const share = hasShare ? formatRatio(Math.floor(Number(value) / target * 100 + 1e-9) / 100) : "";
  const goal = (format) => share ? _t("%(share)s of %(target)s", { share, target: format(target, figure) }) : _t("Target %s", format(target, figure));
  return {
    tone: pace.tone,
    icon: pace.tone === "neutral" ? "fa-minus" : VERDICT_ICONS[pace.tone],
    verdict: verdict(formatShort),
    share,
    brief: share || "".concat(gap < 0 ? "−" : "+").concat(distance(gap, figure, formatShort)),
    target: goal(formatShort),
    outlook: outlook(formatShort),
    exact: [verdict(formatValue), goal(formatValue), outlook(formatValue)].filter(Boolean).join(" · ")
  };
}
export const hasRowTargets = ({ rows }) => rows.some(({ target }) => typeof target === "number");
