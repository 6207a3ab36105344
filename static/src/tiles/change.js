// Generated from src/tiles/change.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare, percentScale } from "@web_owlboard/core/format";
import { lastDayOf, rangeLabel } from "@web_owlboard/core/periods";
import { isTimeline } from "@web_owlboard/core/series";
import { showsOnlyThePast } from "@web_owlboard/tiles/figures";
export function describeChange(value, previous, good, scale = 0) {
  const difference = value - (previous ?? 0);
  if (!difference) {
    return { text: _t("No change"), direction: null, tone: "neutral" };
  }
  const direction = difference > 0 ? "up" : "down";
  const verdict = direction === good ? "good" : "bad";
  const relative = previous ? percentage(Math.abs(difference / previous)) : _t("New");
  return {
    text: scale && previous !== null ? points(Math.abs(difference) * scale) : relative,
    direction,
    tone: good === "neither" ? "neutral" : verdict
  };
}
function points(difference) {
  return _t("%s pts", formatFloat(difference, { digits: [16, 1] }));
}
function percentage(ratio) {
  return formatShare(ratio, ratio < 1 ? 1 : 0);
}
export function changeOf({ value, previous }, figure, { good = figure.indicator?.good ?? "up" }) {
  if (typeof value !== "number" || typeof previous !== "number") {
    return null;
  }
  const difference = Number((value - previous).toFixed(9));
  const change = describeChange(previous + difference, previous, good, percentScale(figure));
  return { ...change, difference };
}
export function earlierLabel(figure) {
  const { previous_period: days, period, is_balance, levels } = figure;
  const withYear = Boolean(period && period.to.slice(0, 4) > String(days?.to.slice(0, 4)));
  const isOneDay = is_balance && !levels.some(isTimeline);
  return days ? rangeLabel(isOneDay ? lastDayOf(days) : days, { withYear }) : "";
}
export function earlierNote({ main }) {
  const days = earlierLabel(main);
  return days && (showsOnlyThePast(main) ? days : _t("vs %s", days));
}
