// Generated from src/placements/figure_reading.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import { formatShort, formatToFit, formatValue } from "@web_owlboard/core/format";
import { shortPeriodLabel } from "@web_owlboard/core/periods";
import { changeOf, earlierNote } from "@web_owlboard/tiles/change";
import { periodNote } from "@web_owlboard/tiles/explore/scope_notes";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { plainQueries } from "@web_owlboard/tiles/reading";
const LONG = 1e4;
export function readingOf({ tile, result, caveats = [] }, isSmall) {
  const { id, name, options } = tile;
  if ("error" in result) {
    return { id, name, text: "—", note: result.error.message, hasWarning: true };
  }
  const { value, asked, warnings } = result;
  const period = result.period ? plainQueries(asked?.query)[0]?.period : void 0;
  const isShortened = isSmall && typeof value === "number" && Math.abs(value) >= LONG;
  const verdict = result.tile?.verdict;
  const scope = [
    period && periodNote(result),
    _t("Of the records that the search finds"),
    ...caveats
  ];
  if (result.count === 0 && !value && !period) {
    return {
      id,
      name,
      text: "—",
      note: _t("The search finds no record that this figure counts.")
    };
  }
  const notes = [
    formatValue(value, result),
    verdict?.label,
    ...scope,
    earlierNote({ main: result }),
    ...warnings.map(({ message }) => message)
  ];
  return {
    id,
    name,
    text: isShortened ? formatShort(value, result) : formatToFit(value, result),
    note: notes.filter(Boolean).join(" · "),
    scope: [period && shortPeriodLabel(period), ...caveats].filter(Boolean).join(", "),
    change: changeOf(result, result, options),
    light: verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] },
    hasWarning: warnings.length > 0,
    records: asked && {
      listView: options.list_view,
      ...recordsOf(name, asked.query, result),
      notes: scope.filter(Boolean)
    }
  };
}
