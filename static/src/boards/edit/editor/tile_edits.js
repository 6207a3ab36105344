// Generated from src/boards/edit/editor/tile_edits.ts by build.mjs. Do not edit.
import { isAdditive } from "@web_owlboard/tiles/figures";
import { splitFor } from "@web_owlboard/tiles/needs";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { pathOf } from "@web_owlboard/boards/edit/editor/catalog";
const DEFAULT_FORM = {
  source: { measure: "any", groupings: { min: 0, max: 2 }, limit: true },
  options: []
};
const PEOPLE = ["user_id", "invoice_user_id", "user_ids", "partner_id", "country_id"];
const STAGES = ["stage_id", "state"];
export function formOf(kind) {
  return tileKinds.get(kind, void 0)?.form ?? DEFAULT_FORM;
}
export function patched(values, patch) {
  const entries = Object.entries({ ...values, ...patch });
  return Object.fromEntries(entries.filter(([, value]) => value !== void 0));
}
export const PORTABLE = ["period", "limit"];
export function freshQuery({ model, date_field }, former) {
  const { period, limit } = former ?? {};
  const domain = former?.model === model ? former.domain : void 0;
  return editedQuery({ model, domain, period, limit }, { date_field: date_field || void 0 });
}
export function canRun(query) {
  const dates = query.groupby?.filter((spec) => /:\w+$/.test(spec)).map(pathOf) ?? [];
  const isOwnDate = dates.length === 1 && (query.date_field ?? dates[0]) === dates[0];
  return isOwnDate && isAdditive(query) && !query.limit && !query.order;
}
export function canKeep({ groupby = [] }) {
  return groupby.length === 1 && !/:\w+$/.test(groupby[0] ?? "");
}
export function canBeRanked({ groupby = [], order = "value desc" }) {
  return order === "value desc" && groupby.length > 0 && !groupby.some((it) => it.includes(":"));
}
export function editedQuery(query, patch) {
  const next = patched(query, patch);
  const isGrouped = Boolean(next.groupby?.length);
  const names = ["value", next.measure ?? "__count", ...next.groupby ?? []];
  const terms = next.order?.split(",").map((term) => term.trim().split(" ")[0] ?? "") ?? [];
  const isReshaped = "measure" in patch || "groupby" in patch;
  return patched(next, {
    ...isReshaped && !terms.every((term) => names.includes(term)) && { order: void 0 },
    ..."groupby" in patch && !isGrouped && { groupby: void 0, order: void 0 },
    ...next.groupby?.length !== 2 && { series_limit: void 0 },
    ..."groupby" in patch && !canKeep(next) && { having: void 0 },
    ...!canRun(next) && { running: void 0 },
    ...!next.date_field && !next.indicator && { period: void 0, compare: void 0 },
    ...!next.date_field && next.rate === "date" && { rate: void 0 }
  });
}
function likelyGroupings({ groupings }, query, description) {
  const offered = description?.groupings ?? [];
  const named = (names) => names.filter((name) => offered.some((it) => it.name === name));
  const date = query.indicator ? description?.date_field : query.date_field;
  const overTime = date ? ["".concat(date, ":month")] : [];
  const first = { time: overTime, stages: named(STAGES) };
  return [
    ...groupings.likely ? first[groupings.likely] : [],
    ...named([...PEOPLE.slice(0, 1), ...STAGES, ...PEOPLE]),
    ...offered.filter(({ type }) => /selection|many2one/.test(type)).map(({ name }) => name),
    ...query.indicator ? [...offered.map(({ name }) => name), ...overTime] : []
  ];
}
function trimmed(tile, description, former) {
  const { source } = formOf(tile.kind);
  if (!source || !tile.query) {
    return tile;
  }
  const { groupby = [], measure = "", limit, running, having } = tile.query;
  const field = description?.measures.find(({ name }) => name === pathOf(measure));
  const isShown = { none: !measure, number: !field?.type.startsWith("date"), any: true };
  const { max } = source.groupings;
  const query = editedQuery(tile.query, {
    ...groupby.length > max && groupby !== former?.groupby && { groupby: groupby.slice(0, max) },
    ...!source.limit && limit !== former?.limit && { limit: void 0 },
    ...!source.limit && having !== former?.having && { having: void 0 },
    ...!source.running && running !== former?.running && { running: void 0 },
    ...!isShown[source.measure] && measure !== former?.measure && { measure: void 0 }
  });
  return { ...tile, query };
}
function fitted(tile, description) {
  const { source } = formOf(tile.kind);
  if (!source || !tile.query) {
    return tile;
  }
  if (source.needsSplit) {
    const split = splitFor(source.needsSplit, tile.query, description?.groupings ?? []);
    const query = editedQuery(tile.query, { groupby: split ? [split] : [] });
    return trimmed({ ...tile, query }, description);
  }
  const groupby = [...tile.query.groupby ?? []];
  let { options } = tile;
  for (const spec of likelyGroupings(source, tile.query, description)) {
    if (groupby.length < source.groupings.min && !groupby.map(pathOf).includes(pathOf(spec))) {
      groupby.push(spec);
      options = spec === pathOf(spec) ? options : { ...options, ...{ auto_interval: true } };
    }
  }
  return trimmed({ ...tile, query: editedQuery(tile.query, { groupby }), options }, description);
}
function without(options, names) {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}
export function withKind(tile, kind, description) {
  return kind === tile.kind ? tile : fitted({ ...tile, kind }, description);
}
export function withQuery(tile, query, description) {
  return trimmed({ ...tile, query }, description, tile.query);
}
export function inherits(kind, field, value) {
  const { name, type } = field;
  const heir = formOf(kind).options.find((it) => it.name === name && it.type === type);
  return heir?.type === "choice" && heir !== field ? heir.choices.some(([it]) => it === value) : Boolean(heir);
}
export const isWholeQuery = (value) => "model" in value || "indicator" in value;
export function isBound({ type }, value) {
  const isPartialQuery = type === "target" && value instanceof Object && !isWholeQuery(value);
  return isPartialQuery || ["measures", "figures", "grouping", "fields", "sort"].includes(type);
}
export function withModel(tile, description, fields = formOf(tile.kind).options) {
  const bound = fields.filter((field) => isBound(field, tile.options[field.name]));
  const options = without(tile.options, ["list_view", ...bound.map(({ name }) => name)]);
  return fitted({ ...tile, query: freshQuery(description, tile.query), options }, description);
}
export function isBlank(value) {
  return value instanceof Object ? !Object.keys(value).length : (value ?? "") === "";
}
