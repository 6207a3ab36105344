// Generated from src/tiles/heatmap/heatmap_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { AUTO_INTERVAL, groupedSource } from "@web_owlboard/tiles/common_options";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
import { capacityLookup, heatGrid } from "@web_owlboard/tiles/heatmap/heatmap_grid";
export class HeatmapTile extends Component {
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
  onKeydown(event) {
    const isVertical = event.key === "ArrowUp" || event.key === "ArrowDown";
    const step = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key];
    if (!step || event.altKey) {
      return;
    }
    event.preventDefault();
    const current = event.target;
    const column = (cell) => cell.closest("td")?.cellIndex;
    const cells = [...event.currentTarget.querySelectorAll("button")].filter(
      (cell) => !isVertical || column(cell) === column(current)
    );
    cells[cells.indexOf(current) + step]?.focus();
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
        help: _t("With a capacity, each cell shows how much of it is used.")
      }
    ]
  }
});
