// Generated from src/tiles/dig/records.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import { lastDayOf, periodLabel } from "@web_owlboard/core/periods";
import { isTimeline, withDays } from "@web_owlboard/core/series";
import { filterNotes, periodNote } from "@web_owlboard/tiles/explore/scope_notes";
import { isRunning } from "@web_owlboard/tiles/figures";
function daysNote(figure, domain, filters) {
  const isMeant = (other) => deepEqual(domain, other);
  const isSoFar = figure.is_balance || isRunning(figure);
  const past = figure.rows.find((row2) => isMeant(row2.previous_domain));
  const before = past?.previous_days ?? figure.previous_period;
  if (before && (past || [figure.previous_domain, figure.others_previous_domain].some(isMeant))) {
    return isSoFar ? _t("As of %s", periodLabel(lastDayOf(before))) : periodLabel(before);
  }
  const level = figure.levels.findIndex(isTimeline);
  const row = figure.rows.find((it) => isMeant(it.domain));
  if (row?.keys[level] && !isSoFar) {
    return withDays(row.labels[level] ?? "", row);
  }
  return row?.keys[level] ? _t("Up to the end of %s", row.labels[level]) : periodNote(figure, filters);
}
export function recordsAt({ name, options }, { filters }, click) {
  const { asked, figure, domain, label } = click;
  const title = label ? _t("%(tile)s: %(group)s", { tile: name, group: label }) : name;
  const notes = [daysNote(figure, domain, filters), ...filterNotes(figure, filters)];
  return {
    listView: options.list_view,
    ...recordsOf(title, asked.query, figure, domain),
    notes: figure.asked && notes
  };
}
