import { _t } from "@web/core/l10n/translation";
import { formatRatio, formatToFit, formatValue } from "@web_owlboard/core/format";
import type { ChartConfiguration } from "chart.js";
import { AUTO_INTERVAL, groupedSource } from "../common_options";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";
import type { Drawing } from "./chart_canvas";
import { toPoint } from "./chart_data";
import type { Point } from "./chart_data";
import { seriesColor } from "./chart_theme";
import { chartKind, ChartTile } from "./chart_tile";

const sliceSize = ({ value }: Point) => Math.max(value ?? 0, 0);

export class PieTile extends ChartTile {
    static template = "web_owlboard.PieTile";

    get points(): Point[] {
        const { rows, others, others_count: count, others_domain } = this.props.figures.main;
        const rest = { labels: [_t("Others")], value: others ?? null, domain: others_domain ?? [] };
        return [...rows.filter((row) => row.count), ...(count ? [{ ...rest, count }] : [])].map(
            toPoint,
        );
    }

    get hasSlices(): boolean {
        return this.points.some(sliceSize);
    }

    get hasNegatives(): boolean {
        return this.points.some(({ value }) => (value ?? 0) < 0);
    }

    get legend() {
        const { points, hasNegatives } = this;
        const { main } = this.props.figures;
        const whole = points.reduce((sum, point) => sum + sliceSize(point), 0);
        return points.map((point, index) => ({
            point,
            color: sliceSize(point) ? seriesColor(index, points.length) : "transparent",
            // A share of something that leaves the losses out would mislead.
            text:
                hasNegatives || !whole
                    ? formatToFit(point.value, main)
                    : formatRatio(sliceSize(point) / whole),
            title: `${point.label}: ${formatValue(point.value, main)}`,
        }));
    }

    protected makeDrawing(): Drawing {
        const { points } = this;
        const backgroundColor = this.legend.map(({ color }) => color);
        const data = points.map(sliceSize);
        return {
            series: [{ label: "", points }],
            unit: this.props.figures.main,
            config: ({ surface }) =>
                ({
                    type: "doughnut",
                    data: {
                        labels: points.map(({ label }) => label),
                        datasets: [
                            {
                                data,
                                backgroundColor,
                                borderColor: surface,
                                borderWidth: points.length > 1 ? 2 : 0,
                            },
                        ],
                    },
                    options: { cutout: "60%" },
                }) satisfies ChartConfiguration<"doughnut"> as ChartConfiguration,
        };
    }
}

tileKinds.add(
    "pie",
    {
        ...chartKind,
        component: PieTile,
        label: _t("Pie chart"),
        icon: "fa-pie-chart",
        size: { w: 4, h: 4 },
        skeleton: "disc",
        queries: readOnServer("pie"),
        form: { source: groupedSource(1, 1, "stages"), options: [AUTO_INTERVAL] },
    },
    { sequence: 4 },
);
