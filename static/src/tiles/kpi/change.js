// Generated from src/tiles/kpi/change.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatRatio } from "@web_owlboard/core/format";
export function describeChange(value, previous, good) {
  const difference = value - (previous ?? 0);
  if (!difference) {
    return { text: _t("No change"), direction: null, tone: "neutral" };
  }
  const direction = difference > 0 ? "up" : "down";
  const verdict = direction === good ? "good" : "bad";
  return {
    // Against the size of the previous figure, so that a smaller loss is a rise.
    text: previous ? percentage(Math.abs(difference / previous)) : _t("New"),
    direction,
    tone: good === "neither" ? "neutral" : verdict
  };
}
function percentage(ratio) {
  return ratio < 1e-3 ? "< ".concat(formatRatio(1e-3, 1)) : formatRatio(ratio, ratio < 1 ? 1 : 0);
}
