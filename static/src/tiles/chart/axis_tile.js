// Generated from src/tiles/chart/axis_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isTimeline } from "@web_owlboard/core/series";
import { AUTO_INTERVAL, groupedSource } from "@web_owlboard/tiles/common_options";
import { isAdditive } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { axisConfig, axisLegend } from "@web_owlboard/tiles/chart/axis_config";
import { toChartData } from "@web_owlboard/tiles/chart/chart_data";
import { chartKind, ChartTile } from "@web_owlboard/tiles/chart/chart_tile";
export class AxisTile extends ChartTile {
  static template = "web_owlboard.AxisTile";
  get shape() {
    const { kind } = this.props.tile;
    return kind === "line" || kind === "area" ? kind : "bar";
  }
  get legend() {
    return axisLegend(this.drawing.series, this.shape);
  }
  makeDrawing() {
    const { tile, figures } = this.props;
    const { shape } = this;
    const data = toChartData(figures.main, { stopAtToday: shape !== "bar" });
    const stacks = ["area", "stacked_bar"].includes(tile.kind) && isAdditive(tile.query);
    const style = {
      shape,
      stacked: tile.options.stacked ?? stacks,
      horizontal: shape === "bar" && Boolean(tile.options.horizontal),
      timeline: figures.main.levels.some(isTimeline)
    };
    return {
      series: data.series,
      unit: figures.main,
      config: (theme) => axisConfig(data, figures.main, style, theme)
    };
  }
}
const HORIZONTAL = { name: "horizontal", type: "boolean", label: _t("Horizontal") };
const STACKED_ICON = "fa-align-left fa-rotate-270";
for (const [kind, label, icon, source, options, sequence] of [
  ["bar", _t("Bar chart"), "fa-bar-chart", groupedSource(1, 2), [HORIZONTAL], 2],
  ["line", _t("Line chart"), "fa-line-chart", groupedSource(1, 2, "time"), [], 3],
  ["area", _t("Area chart"), "fa-area-chart", groupedSource(1, 2, "time"), [], 50],
  ["stacked_bar", _t("Stacked bars"), STACKED_ICON, groupedSource(2, 2), [HORIZONTAL], 50]
]) {
  tileKinds.add(
    kind,
    {
      ...chartKind,
      component: AxisTile,
      label,
      icon,
      size: { w: 6, h: 4 },
      skeleton: "chart",
      queries: readOnServer(kind),
      form: { source, options: [AUTO_INTERVAL, ...options] }
    },
    { sequence }
  );
}
