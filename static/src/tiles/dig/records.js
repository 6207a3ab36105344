// Generated from src/tiles/dig/records.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import { filterNotes, periodNote } from "@web_owlboard/tiles/explore/scope_notes";
export function recordsAt({ name, options }, { filters }, click) {
  const { asked, figure, domain, label } = click;
  const title = label ? _t("%(tile)s: %(group)s", { tile: name, group: label }) : name;
  const isPast = [figure, ...figure.rows].map((it) => it.previous_domain).concat([figure.others_previous_domain]).some((past) => deepEqual(domain, past));
  const notes = [
    ...isPast ? [] : [periodNote(figure, filters)],
    ...filterNotes(figure, filters)
  ];
  return {
    listView: options.list_view,
    ...recordsOf(title, asked.query, figure, domain),
    notes: figure.asked && notes
  };
}
