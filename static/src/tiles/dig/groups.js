// Generated from src/tiles/dig/groups.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { isTimeline, rowLabel } from "@web_owlboard/core/series";
import { PERIOD_FIELD, picksOf } from "@web_owlboard/tiles/explore/picks";
export const EVERY_QUERY = "*";
export function groupAt(figure, domain, query) {
  const row = figure.rows.find((it) => !it.others && deepEqual(it.domain, domain));
  if (!row?.keys.length || row.keys.length !== figure.levels.length) {
    return void 0;
  }
  return {
    label: soFar(rowLabel(row), query?.running),
    levels: figure.levels,
    filters: figure.levels.map((level, at) => filterFor(row, at, level, query)),
    picks: picksOf(figure, domain, query?.date_field)
  };
}
const soFar = (label, isRunning) => isRunning ? _t("Up to %s", label) : label;
function filterFor(row, at, level, query) {
  const isOwnDate = level.field === query?.date_field || level.dimension === OWN_DATE;
  const groupby = [isOwnDate ? PERIOD_FIELD : level.field, level.granularity].filter(Boolean);
  const group = {
    groupby: groupby.join(":"),
    key: row.keys[at] ?? false,
    running: query?.running
  };
  const text = soFar(row.labels[at] ?? "", isTimeline(level) && query?.running);
  return { label: level.label, text, domains: {}, groups: { [EVERY_QUERY]: group } };
}
