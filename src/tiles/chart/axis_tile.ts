import { _t } from "@web/core/l10n/translation";
import { isTimeline } from "@web_owlboard/core/series";
import { isAdditive } from "../queries";
import { tileKinds } from "../registry";
import { axisConfig, axisLegend } from "./axis_config";
import type { AxisStyle } from "./axis_config";
import type { Drawing } from "./chart_canvas";
import { toChartData } from "./chart_data";
import { chartKind, ChartTile } from "./chart_tile";

/** Bar, line and area charts. */
export class AxisTile extends ChartTile<{ stacked?: boolean; horizontal?: boolean }> {
    static template = "web_owlboard.AxisTile";

    get shape(): AxisStyle["shape"] {
        const { kind } = this.props.tile;
        return kind === "line" || kind === "area" ? kind : "bar";
    }

    get legend() {
        return axisLegend(this.drawing.series, this.shape);
    }

    protected makeDrawing(): Drawing {
        const { tile, figures } = this.props;
        const { shape } = this;
        const data = toChartData(figures.main, { stopAtToday: shape !== "bar" });
        const style: AxisStyle = {
            shape,
            // A pile of averages means nothing.
            stacked: tile.options.stacked ?? (shape !== "line" && isAdditive(tile.query)),
            horizontal: shape === "bar" && Boolean(tile.options.horizontal),
            timeline: figures.main.levels.some(isTimeline),
        };
        return {
            series: data.series,
            unit: figures.main,
            config: (theme) => axisConfig(data, figures.main, style, theme),
        };
    }
}

for (const [shape, label] of [
    ["bar", _t("Bar chart")],
    ["line", _t("Line chart")],
    ["area", _t("Area chart")],
] as const) {
    tileKinds.add(shape, {
        ...chartKind,
        component: AxisTile,
        label,
        icon: `fa-${shape}-chart`,
        size: { w: 6, h: 4 },
        skeleton: "chart",
    });
}
