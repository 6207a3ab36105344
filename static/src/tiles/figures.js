// Generated from src/tiles/figures.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import { TileError } from "@web_owlboard/tiles/registry";
export const VERDICT_ICONS = {
  good: "fa-check",
  fair: "fa-exclamation",
  bad: "fa-times"
};
export function isAdditive(query) {
  return /(^__count|:sum)$/.test(query?.measure ?? "__count");
}
export function addsUp(asked, { query = asked ?? void 0 }) {
  return !(query && "formula" in query) && isAdditive(query ?? null);
}
export function formatRow(value, figure) {
  const all = [figure.value, figure.others, ...figure.rows.map((row) => row.value)];
  return formatToFit(value ?? null, figure, all);
}
export function asNumber(value) {
  if (typeof value === "string") {
    throw new TileError(_t("This kind of tile shows numbers, not dates."));
  }
  return value ?? null;
}
