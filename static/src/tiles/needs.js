// Generated from src/tiles/needs.ts by build.mjs. Do not edit.
import { isAdditive } from "@web_owlboard/tiles/figures";
function splitsFor(need, { indicator }, fields) {
  const own = fields.filter(({ relation }) => relation === need.model).map(({ name }) => name);
  const ofContacts = fields.filter(({ relation, type }) => relation === "res.partner" && type === "many2one").map(({ name }) => "".concat(name, ".").concat(need.field));
  const all = indicator ? own : [...own, ...ofContacts];
  const usual = [need.field, "partner_id.".concat(need.field)].filter((spec) => all.includes(spec));
  return [.../* @__PURE__ */ new Set([...usual, ...all])];
}
export function splitFor(need, query, fields) {
  const splits = splitsFor(need, query, fields);
  const willDo = (spec) => splits.includes(spec) || spec.endsWith(".".concat(need.field));
  return query.groupby?.find(willDo) ?? splits[0];
}
export function meetsNeeds(source, query, fields) {
  const { needsSplit, needsSum } = source || {};
  const overlaps = fields.some(
    ({ name, type }) => type === "many2many" && query.groupby?.includes(name)
  );
  return (!needsSplit || Boolean(splitFor(needsSplit, query, fields))) && (!needsSum || isAdditive(query) && !query.running && !overlaps);
}
