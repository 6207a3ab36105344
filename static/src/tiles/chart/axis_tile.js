// Generated from src/tiles/chart/axis_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import { isTimeline, tickLabel, withDays } from "@web_owlboard/core/series";
import { earlierLabel } from "@web_owlboard/tiles/change";
import { AUTO_INTERVAL, groupedSource, PACE } from "@web_owlboard/tiles/common_options";
import { addsUp, hasNoGroups } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { axisConfig, axisLegend, leastRoom } from "@web_owlboard/tiles/chart/axis_config";
import { axisData } from "@web_owlboard/tiles/chart/axis_series";
import { ChartTile } from "@web_owlboard/tiles/chart/chart_tile";
import { NO_VALUE } from "@web_owlboard/tiles/chart/colors";
import { cssFill } from "@web_owlboard/tiles/chart/textures";
export class AxisTile extends ChartTile {
  static template = "web_owlboard.AxisTile";
  get shape() {
    const { kind } = this.props.tile;
    return kind === "line" || kind === "area" ? kind : "bar";
  }
  get legend() {
    const { series, style } = this.drawing;
    return series.length > 1 || this.props.figures.main.levels.length > 1 ? axisLegend(series, style) : null;
  }
  get earlier() {
    return earlierLabel(this.props.figures.main);
  }
  /** The buckets that are drawn as incomplete, in words. */
  get incomplete() {
    const { rows, levels } = this.props.figures.main;
    const level = levels.findIndex(isTimeline);
    const marked = rows.filter(({ days }) => days);
    const names = marked.map((row) => withDays(tickLabel(row, levels, level), row));
    const fill = cssFill({ color: NO_VALUE, texture: 0 }, true);
    return names.length ? { text: [...new Set(names)].join(", "), fill } : null;
  }
  /** What the limit leaves out. */
  get others() {
    const { main } = this.props.figures;
    const name = main.also ? _t("%s not shown", main.measure.label) : _t("Not shown");
    const value = formatToFit(main.others ?? null, main);
    const open = () => this.props.openRecords(main.others_domain ?? [], _t("Others"));
    return main.others_count ? { text: _t("%(name)s: %(value)s", { name, value }), open } : null;
  }
  makeDrawing() {
    const { tile, figures } = this.props;
    const { shape } = this;
    const data = axisData(tile, figures.main, shape === "bar");
    const stacks = ["area", "stacked_bar"].includes(tile.kind) && addsUp(tile.query, figures.main);
    const style = {
      shape,
      stacked: tile.options.stacked ?? stacks,
      horizontal: shape === "bar" && Boolean(tile.options.horizontal),
      timeline: figures.main.levels.some(isTimeline)
    };
    return {
      style,
      series: data.series,
      unit: figures.main,
      least: leastRoom(data, style),
      config: (theme) => axisConfig(data, figures.main, style, theme)
    };
  }
}
const HORIZONTAL = { name: "horizontal", type: "boolean", label: _t("Horizontal") };
const EARLIER = {
  name: "compare",
  type: "boolean",
  label: _t("Draw the earlier period")
};
const FURTHER = {
  name: "measures",
  type: "figures",
  label: _t("More figures"),
  most: 5,
  hasShapes: true
};
const OWN = {
  name: "own",
  type: "boolean",
  label: _t("Draw the tile's own figure too"),
  default: true
};
const STACKED = { name: "stacked", type: "boolean", label: _t("Stack the figures") };
const hidden = ({ query, options }, { isDated }) => {
  const isSingle = query?.groupby?.length === 1;
  return [
    ...isDated ? [] : [EARLIER],
    ...isSingle ? [] : [FURTHER, PACE],
    ...isSingle && "measures" in options ? [] : [OWN, STACKED]
  ].map(({ name }) => name);
};
const STACKED_ICON = "fa-align-left fa-rotate-270";
for (const [kind, label, icon, source, options, sequence] of [
  ["bar", _t("Bar chart"), "fa-bar-chart", groupedSource(1, 2), [HORIZONTAL, STACKED], 2],
  ["line", _t("Line chart"), "fa-line-chart", groupedSource(1, 2, "time"), [], 3],
  ["area", _t("Area chart"), "fa-area-chart", groupedSource(1, 2, "time"), [], 50],
  ["stacked_bar", _t("Stacked bars"), STACKED_ICON, groupedSource(2, 2), [HORIZONTAL], 50]
]) {
  tileKinds.add(
    kind,
    {
      isEmpty: hasNoGroups,
      component: AxisTile,
      label,
      icon,
      size: { w: 6, h: 4 },
      skeleton: "chart",
      queries: readOnServer(kind),
      splits: kind.endsWith("bar") ? ["groups", "overlapping", "bands", "time"] : ["time"],
      form: {
        source: { ...source, running: true },
        options: [AUTO_INTERVAL, ...options, EARLIER, PACE, FURTHER, OWN],
        hidden
      }
    },
    { sequence }
  );
}
