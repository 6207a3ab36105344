import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Query } from "@web_owlboard/core/types";
import { AUTO_INTERVAL, groupedSource } from "../common_options";
import { groupedQuery, inScope, totalOf } from "../queries";
import { TileError, tileKinds, tileProps } from "../registry";
import type { Scope, Tile, TileProps } from "../registry";
import { capacityLookup, heatGrid } from "./heatmap_grid";

const DEFAULT_LIMIT = 400;

interface Options {
    capacity?: number | { query: Query; via: string };
    auto_interval?: boolean;
}

export class HeatmapTile extends Component<TileProps<Options>> {
    static template = "web_owlboard.HeatmapTile";
    static props = tileProps;

    get heat() {
        const { main, capacity, links } = this.props.figures;
        const fixed = this.props.tile.options.capacity;
        if (typeof fixed === "number") {
            return heatGrid(main, () => fixed);
        }
        return heatGrid(main, capacity && links && capacityLookup(capacity, links));
    }

    /** The grid is one stop for Tab; the arrows move within it. */
    onKeydown(event: KeyboardEvent) {
        const isVertical = event.key === "ArrowUp" || event.key === "ArrowDown";
        const step = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key];
        if (!step || event.altKey) {
            return;
        }
        event.preventDefault();
        const current = event.target as HTMLElement;
        const column = (cell: Element) => cell.closest("td")?.cellIndex;
        const cells = [...(event.currentTarget as Element).querySelectorAll("button")].filter(
            (cell) => !isVertical || column(cell) === column(current),
        );
        cells[cells.indexOf(current as HTMLButtonElement) + step]?.focus();
    }
}

function queries(tile: Tile<Options>, scope: Scope): Record<string, Query> {
    const main = { limit: DEFAULT_LIMIT, ...groupedQuery(tile, scope) };
    const [down, across] = main.groupby ?? [];
    if (!down || !across) {
        throw new TileError(_t("A heatmap needs two fields to group by."));
    }
    const { capacity } = tile.options;
    // Once the tile is grouped by something else, its capacities no longer apply.
    if (
        typeof capacity !== "object" ||
        !capacity.via.startsWith(`${down}.`) ||
        capacity.query.groupby?.[1] !== across
    ) {
        return { main };
    }
    const links = { ...totalOf(main), measure: "__count", groupby: [down, capacity.via] };
    return { main, capacity: inScope(capacity.query, { ...scope, filters: [] }), links };
}

tileKinds.add("heatmap", {
    component: HeatmapTile,
    label: _t("Heatmap"),
    icon: "fa-th",
    size: { w: 6, h: 4 },
    skeleton: "rows",
    queries,
    isEmpty: ({ main }) => !main.count,
    form: {
        source: groupedSource(2, 2),
        options: [
            AUTO_INTERVAL,
            {
                name: "capacity",
                type: "number",
                label: _t("Capacity"),
                help: _t("With a capacity, each cell shows how much of it is used."),
            },
        ],
    },
});
