// Generated from src/tiles/kpi/change.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare } from "@web_owlboard/core/format";
export function describeChange(value, previous, good, percentScale = 0) {
  const difference = value - (previous ?? 0);
  if (!difference) {
    return { text: _t("No change"), direction: null, tone: "neutral" };
  }
  const direction = difference > 0 ? "up" : "down";
  const verdict = direction === good ? "good" : "bad";
  const relative = previous ? percentage(Math.abs(difference / previous)) : _t("New");
  return {
    text: percentScale && previous !== null ? points(Math.abs(difference) * percentScale) : relative,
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
