// Generated from src/tiles/treemap/treemap_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isTimeline } from "@web_owlboard/core/series";
import { useChartPlugin } from "@web_owlboard/tiles/chart/chart_plugins";
import { chartKind, ChartTile } from "@web_owlboard/tiles/chart/chart_tile";
import { AUTO_INTERVAL, groupedSource } from "@web_owlboard/tiles/common_options";
import { figuresTable } from "@web_owlboard/tiles/explore/data_table";
import { addsUp, formatRow, isRunning } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { TileError, tileKinds } from "@web_owlboard/tiles/registry";
import { inDrawingOrder, toBoxes } from "@web_owlboard/tiles/treemap/boxes";
import { treemapConfig } from "@web_owlboard/tiles/treemap/treemap_config";
export class TreemapTile extends ChartTile {
  static template = "web_owlboard.TreemapTile";
  setup() {
    super.setup();
    useChartPlugin("web_owlboard.assets_treemap");
  }
  /** Its boxes fill a whole, and so claim to be the parts of one. */
  check() {
    const {
      tile,
      figures: { main }
    } = this.props;
    const overlapping = main.levels.find(({ type }) => type === "many2many");
    if (!addsUp(tile.query, main)) {
      throw new TileError(
        _t("A treemap shows the parts of a sum or a count. This figure is neither.")
      );
    }
    if (isRunning(main) || main.is_balance && main.levels.some(isTimeline)) {
      throw new TileError(
        _t("A treemap cannot show a running total or a balance over time.")
      );
    }
    if (overlapping) {
      throw new TileError(
        _t(
          "A treemap cannot be split by “%s”, since a record can have several.",
          overlapping.label
        )
      );
    }
  }
  makeDrawing() {
    this.check();
    const { main, groups } = this.props.figures;
    const { boxes, negatives } = toBoxes(main, groups);
    return {
      boxes,
      negatives,
      series: [{ points: inDrawingOrder(boxes) }],
      unit: main,
      config: (theme) => treemapConfig(boxes, main, theme)
    };
  }
  textOf({ value }) {
    return formatRow(value, this.props.figures.main);
  }
}
tileKinds.add(
  "treemap",
  {
    ...chartKind,
    component: TreemapTile,
    label: _t("Treemap"),
    icon: "fa-th-large",
    size: { w: 6, h: 5 },
    skeleton: "chart",
    queries: readOnServer("treemap", "groups"),
    splits: ["groups"],
    form: { source: { ...groupedSource(1, 2), needsSum: true }, options: [AUTO_INTERVAL] },
    // Where products are within categories, most pairs of the two have no records.
    table: (_services, tile, { main, groups }) => {
      const rows = main.rows.filter(({ count }) => count || !groups);
      return Promise.resolve(figuresTable(tile, { main: { ...main, rows } }));
    }
  },
  { sequence: 6 }
);
