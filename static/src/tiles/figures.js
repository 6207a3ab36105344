// Generated from src/tiles/figures.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatToFit, measureTitle } from "@web_owlboard/core/format";
import { isTimeline } from "@web_owlboard/core/series";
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
export function hasShares(asked, figure) {
  const overlaps = isRunning(figure) || figure.is_balance && figure.levels.some(isTimeline);
  return addsUp(asked, figure) && !overlaps && Number(figure.value) > 0;
}
export function isRunning({ asked }) {
  return Boolean(asked && "running" in asked.query && asked.query.running);
}
export function hasNoGroups({ main }) {
  if (main.asked?.query.having?.length) {
    return !main.rows.length;
  }
  const isFilled = ({ count, previous_count, target }) => count || previous_count || target;
  return !main.count && !main.rows.some(isFilled) && !main.also?.some(({ value }) => value);
}
export function measuresOf(main, query) {
  const asked = main.asked?.query ?? query ?? {};
  const specs = [asked, ...asked.also ?? []].map(
    (it) => typeof it === "string" ? it : "measure" in it && !("label" in it) ? it.measure : void 0
  );
  const own = { ...main, values: main.rows.map(({ value }) => value) };
  return [own, ...main.also ?? []].map((it, at) => ({
    title: measureTitle(specs[at], it),
    unit: it,
    total: it.value,
    others: it.others,
    values: it.values,
    ...at && it.query && { from: it }
  }));
}
export function showsOnlyThePast({ asked, previous_period }) {
  const tests = asked?.query.having ?? [];
  return Boolean(previous_period) && tests.some((test) => test.join("") === "value=0");
}
