// Generated from src/tiles/explore/kept_note.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { formatValue } from "@web_owlboard/core/format";
import { earlierLabel } from "@web_owlboard/tiles/change";
const SIGNS = { ">=": "≥", "<=": "≤", "!=": "≠" };
export function keptNote(figure) {
  const subjects = {
    previous: earlierLabel(figure),
    change: _t("Change")
  };
  const tests = (figure.asked?.query.having ?? []).map(
    ([subject, sign, number]) => [
      subjects[subject] ?? figure.measure.label,
      SIGNS[sign] ?? sign,
      formatValue(number, figure)
    ].join(" ")
  );
  return tests.length ? _t("Only where %s", formatList(tests)) : "";
}
export function cutNote({ kept = 0, rows }) {
  return kept > rows.length ? _t("The first %(shown)s of %(kept)s", { shown: rows.length, kept }) : "";
}
