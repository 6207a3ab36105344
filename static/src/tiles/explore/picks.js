// Generated from src/tiles/explore/picks.ts by build.mjs. Do not edit.
import { bandsOf } from "@web_owlboard/core/bands";
import { isUnit, unitAround } from "@web_owlboard/core/calendar";
import { INDICATORS, OWN_DATE } from "@web_owlboard/core/indicators";
import { periodToText } from "@web_owlboard/core/periods";
export const PERIOD_FIELD = "__period";
const TYPES = ["many2one", "many2many", "selection", "boolean", "char", "integer"];
function isPickable({ type, granularity, dimension }) {
  if (bandsOf(":".concat(granularity))) {
    return dimension !== OWN_DATE;
  }
  return granularity ? isUnit(granularity) : TYPES.includes(type);
}
export function picksOf(figure, domain, dateField) {
  const wanted = JSON.stringify(domain);
  const row = figure.rows.find((candidate) => JSON.stringify(candidate.domain) === wanted);
  if (!figure.levels.every(isPickable)) {
    return void 0;
  }
  return row?.keys.map((key, index) => {
    const { field, granularity, dimension } = figure.levels[index];
    const isOwnDate = field === dateField || dimension === OWN_DATE;
    const model = dimension && !isOwnDate ? INDICATORS : figure.indicator?.model;
    const source = { ...model && { model }, field };
    if (bandsOf(":".concat(granularity))) {
      return { ...source, field: "".concat(field, ":").concat(granularity), value: key };
    }
    if (!isUnit(granularity) || typeof key !== "string") {
      return { ...source, value: key };
    }
    const days = unitAround(granularity, key);
    if (!isOwnDate) {
      return { ...source, value: periodToText(days) };
    }
    const { from, to } = figure.period ?? days;
    const shown = { from: from > key ? from : key, to: to < days.to ? to : days.to };
    const like = granularity.startsWith("fiscal") ? "this_".concat(granularity) : void 0;
    return { field: PERIOD_FIELD, value: periodToText({ ...shown, like }) };
  });
}
