import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Query } from "@web_owlboard/core/types";
import { AUTO_INTERVAL, groupedSource } from "../common_options";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { capacityLookup, heatGrid } from "./heatmap_grid";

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

tileKinds.add("heatmap", {
    component: HeatmapTile,
    label: _t("Heatmap"),
    icon: "fa-th",
    size: { w: 6, h: 4 },
    skeleton: "rows",
    queries: readOnServer("heatmap", "capacity", "links"),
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
