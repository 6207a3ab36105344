import { _t } from "@web/core/l10n/translation";
import { titleOf } from "@web_owlboard/indicators/suggestions";
import type { Tile } from "@web_owlboard/tiles/registry";
import { pathOf } from "./catalog";
import type { Catalog } from "./catalog";
import { formOf } from "./tile_edits";

export const COUNT = "__count";

export function aggregatorLabel(aggregator: string, type: string): string {
    const isDate = type.startsWith("date");
    const labels: Record<string, string> = {
        sum: _t("Total"),
        avg: _t("Average"),
        min: isDate ? _t("Earliest") : _t("Lowest"),
        max: isDate ? _t("Latest") : _t("Highest"),
        count_distinct: _t("Number of different"),
    };
    return labels[aggregator] ?? aggregator;
}

/** Such as "Untaxed Amount by Salesperson". Empty for a tile without a query. */
export function suggestedTitle(tile: Tile, catalog: Catalog): string {
    const { top } = tile.options as { top?: string };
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
        what =
            aggregator === "sum"
                ? field.label
                : _t("%(how)s: %(field)s", { how, field: field.label });
    }
    const [first, second] = groupby.flatMap((spec) => catalog.grouping(model, spec)?.label ?? []);
    if (second) {
        return _t("%(what)s by %(first)s and %(second)s", { what, first, second });
    }
    return first ? _t("%(what)s by %(first)s", { what, first }) : what;
}
