// Generated from src/tiles/chart/axis_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isTimeline } from "@web_owlboard/core/series";
import { isAdditive } from "@web_owlboard/tiles/queries";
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
    const style = {
      shape,
      // A pile of averages means nothing.
      stacked: tile.options.stacked ?? (shape !== "line" && isAdditive(tile.query)),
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
for (const [shape, label] of [
  ["bar", _t("Bar chart")],
  ["line", _t("Line chart")],
  ["area", _t("Area chart")]
]) {
  tileKinds.add(shape, {
    ...chartKind,
    component: AxisTile,
    label,
    icon: "fa-".concat(shape, "-chart"),
    size: { w: 6, h: 4 },
    skeleton: "chart"
  });
}
