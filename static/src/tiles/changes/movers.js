// Generated from src/tiles/changes/movers.ts by build.mjs. Do not edit.
import { formatList } from "@web/core/l10n/utils";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare, formatValue, percentScale } from "@web_owlboard/core/format";
import { digitsOf } from "@web_owlboard/tiles/explore/cells";
const STANDING_OUT = 0.3;
function scaleOf(figure) {
  const { unit } = figure.measure;
  const ofTime = unit && { days: 10, hours: 60, minutes: 60 }[unit];
  return percentScale(figure) * 10 || ofTime || 10 ** digitsOf(figure);
}
export function moversOf(answer) {
  const { whole: figure, lines, others } = answer;
  const scale = scaleOf(figure);
  const units = (value) => Math.round(Number(value ?? 0) * scale);
  const total = units(Number(figure.value) - Number(figure.previous));
  const changes = lines.map(({ change }) => units(change));
  const rest = changes.reduce((left, change) => left - change, total);
  const hasOthers = answer.has_more || others?.value || others?.previous;
  const ofOthers = answer.has_more ? rest : 0;
  const parts = lines.map((line, at) => ({
    ...line,
    change: ((changes[at] ?? 0) + (at ? 0 : rest - ofOthers)) / scale
  }));
  const all = { label: _t("All others"), change: ofOthers / scale, figure: others };
  return {
    parts: hasOthers ? [...parts, all] : parts,
    whole: { label: _t("Total"), change: total / scale, figure }
  };
}
function sizeText(change, figure) {
  const points = Math.abs(change) * percentScale(figure);
  return percentScale(figure) ? _t("%s pts", formatFloat(points, { digits: [16, 1] })) : formatValue(Math.abs(change), figure);
}
export function signed(change, figure) {
  return (change > 0 ? "+" : change < 0 ? "−" : "") + sizeText(change, figure);
}
export function findingOf(name, answer) {
  const { parts, whole } = moversOf(answer);
  const words = { name, amount: sizeText(whole.change, answer.whole) };
  if (!whole.change) {
    return _t("%s has not changed overall.", name);
  }
  const move = whole.change > 0 ? _t("%(name)s rose by %(amount)s.", words) : _t("%(name)s fell by %(amount)s.", words);
  const leaders = parts.filter(({ leads }) => leads);
  const share = leaders.reduce((sum, { change }) => sum + change, 0) / whole.change;
  const named = leaders.map(({ label, change }) => "".concat(label, " (").concat(signed(change, answer.whole), ")"));
  return "".concat(move, " ").concat(causeText(formatList(named), share));
}
function causeText(groups, share) {
  if (share < STANDING_OUT) {
    return _t("The change is spread over many groups, and none stands out.");
  }
  if (share > 2) {
    return _t("That comes from %s, and the others together offset most of it.", groups);
  }
  if (share > 1.005) {
    return _t("That comes from %s, and the others together offset a part of it.", groups);
  }
  return share < 0.995 ? _t("%(share)s of that comes from %(groups)s.", { share: formatShare(share), groups }) : _t("All of that comes from %s.", groups);
}
