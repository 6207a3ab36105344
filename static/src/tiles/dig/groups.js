// Generated from src/tiles/dig/groups.ts by build.mjs. Do not edit.
import { deepEqual } from "@web/core/utils/objects";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { rowLabel } from "@web_owlboard/core/series";
import { PERIOD_FIELD, picksOf } from "@web_owlboard/tiles/explore/picks";
export const EVERY_QUERY = "*";
export function groupAt(figure, domain, query) {
  const row = figure.rows.find((it) => !it.others && deepEqual(it.domain, domain));
  if (!row?.keys.length || row.keys.length !== figure.levels.length) {
    return void 0;
  }
  return {
    label: rowLabel(row),
    levels: figure.levels,
    filters: figure.levels.map((level, at) => filterFor(row, at, level, query)),
    picks: picksOf(figure, domain, query?.date_field)
  };
}
function filterFor(row, at, level, query) {
  const isOwnDate = level.field === query?.date_field || level.dimension === OWN_DATE;
  const groupby = [isOwnDate ? PERIOD_FIELD : level.field, level.granularity].filter(Boolean);
  const group = {
    groupby: groupby.join(":"),
    key: row.keys[at] ?? false,
    running: query?.running
  };
  const text = row.labels[at] ?? "";
  return { label: level.label, text, domains: {}, groups: { [EVERY_QUERY]: group } };
}
