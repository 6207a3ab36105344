// Generated from src/boards/edit/editor/wording.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { titleOf } from "@web_owlboard/indicators/suggestions";
import { pathOf } from "@web_owlboard/boards/edit/editor/catalog";
import { formOf } from "@web_owlboard/boards/edit/editor/tile_edits";
export const COUNT = "__count";
export function aggregatorLabel(aggregator, type) {
  const isDate = type.startsWith("date");
  const labels = {
    sum: _t("Total"),
    avg: _t("Average"),
    min: isDate ? _t("Earliest") : _t("Lowest"),
    max: isDate ? _t("Latest") : _t("Highest"),
    count_distinct: _t("Number of different")
  };
  return labels[aggregator] ?? aggregator;
}
export function suggestedTitle(tile, catalog) {
  const { top } = tile.options;
  const leader = catalog.about(tile.query)?.groupings.find(({ name }) => name === top);
  if (leader) {
    return _t("The top %s", leader.label);
  }
  const offer = catalog.offer(tile.query?.indicator);
  if (offer) {
    return titleOf(offer, tile);
  }
  const description = catalog.known(tile.query?.model);
  if (!tile.query || !description) {
    return "";
  }
  const { model = "", measure = COUNT, groupby = [] } = tile.query;
  const { source } = formOf(tile.kind);
  const field = description.measures.find(({ name }) => name === pathOf(measure));
  const aggregator = measure.split(":")[1] ?? "";
  let what = catalog.menuName(tile.query) ?? description.label;
  if (field && source && source.measure !== "none") {
    const how = aggregatorLabel(aggregator, field.type);
    what = aggregator === "sum" ? field.label : _t("%(how)s: %(field)s", { how, field: field.label });
  }
  const [first, second] = groupby.flatMap((spec) => catalog.grouping(model, spec)?.label ?? []);
  if (second) {
    return _t("%(what)s by %(first)s and %(second)s", { what, first, second });
  }
  return first ? _t("%(what)s by %(first)s", { what, first }) : what;
}
