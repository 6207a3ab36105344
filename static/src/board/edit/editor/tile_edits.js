// Generated from src/board/edit/editor/tile_edits.ts by build.mjs. Do not edit.
import { tileKinds } from "@web_owlboard/tiles/registry";
import { pathOf } from "@web_owlboard/board/edit/editor/catalog";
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
export function freshQuery({ model, date_field }) {
  return date_field ? { model, date_field } : { model };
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
    ...!next.date_field && { period: void 0, compare: void 0 },
    ...!next.date_field && next.rate === "date" && { rate: void 0 }
  });
}
function likelyGroupings(kind, query, description) {
  const offered = description?.groupings ?? [];
  const named = (names) => names.filter((name) => offered.some((it) => it.name === name));
  const overTime = query.date_field ? ["".concat(query.date_field, ":month")] : [];
  const first = { line: overTime, area: overTime, funnel: named(STAGES), pie: named(STAGES) };
  return [
    ...first[kind] ?? [],
    ...named([...PEOPLE.slice(0, 1), ...STAGES, ...PEOPLE]),
    ...offered.filter(({ type }) => /selection|many2one/.test(type)).map(({ name }) => name)
  ];
}
function fitted(tile, description) {
  const { source } = formOf(tile.kind);
  if (!source || !tile.query) {
    return { ...tile, query: null };
  }
  const groupby = (tile.query.groupby ?? []).slice(0, source.groupings.max);
  let { options } = tile;
  for (const spec of likelyGroupings(tile.kind, tile.query, description)) {
    if (groupby.length < source.groupings.min && !groupby.map(pathOf).includes(pathOf(spec))) {
      groupby.push(spec);
      options = spec === pathOf(spec) ? options : { ...options, ...{ auto_interval: true } };
    }
  }
  const query = editedQuery(tile.query, {
    groupby,
    ...!source.limit && { limit: void 0 },
    ...source.measure === "none" && { measure: void 0 }
  });
  return { ...tile, query, options };
}
function without(options, names) {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}
export function withKind(tile, kind, description) {
  if (kind === tile.kind) {
    return tile;
  }
  const carriesOver = ({ name, type }) => {
    const heir = formOf(kind).options.find((it) => it.name === name && it.type === type);
    const value = tile.options[name];
    return heir?.type === "choice" ? heir.choices.some(([it]) => it === value) : Boolean(heir);
  };
  const dropped = formOf(tile.kind).options.filter((field) => !carriesOver(field));
  const options = without(
    tile.options,
    dropped.map(({ name }) => name)
  );
  return fitted({ ...tile, kind, options }, description);
}
export function withModel(tile, description) {
  const isBound = ({ name, type }) => {
    const value = tile.options[name];
    const isPartialQuery = type === "target" && value instanceof Object && !("model" in value);
    return isPartialQuery || ["measures", "fields", "sort"].includes(type);
  };
  const bound = formOf(tile.kind).options.filter(isBound);
  const options = without(tile.options, ["list_view", ...bound.map(({ name }) => name)]);
  return fitted({ ...tile, query: freshQuery(description), options }, description);
}
export function isBlank(value) {
  return value instanceof Object ? !Object.keys(value).length : (value ?? "") === "";
}
