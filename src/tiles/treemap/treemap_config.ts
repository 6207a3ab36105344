import { localization } from "@web/core/l10n/localization";
import type { Unit } from "@web_owlboard/core/types";
import type { ChartConfiguration } from "chart.js";
import type { TreemapDataPoint } from "chartjs-chart-treemap";
import { oncePerChartJs, registerAs } from "../chart/chart_plugins";
import type { ChartTheme } from "../chart/chart_theme";
import { lighter } from "../chart/colors";
import { inkOn, linesOf, oneLine } from "./box_text";
import { inDrawingOrder } from "./boxes";
import type { Box } from "./boxes";

const TREEMAP_TYPE = "owlboardTreemap";
const BOX_ELEMENT = "owlboardBox";
/** In pixels. */
const [FONT_SIZE, LINE_HEIGHT, PADDING, SPACING] = [12, 15, 4, 1];

interface Context {
    chart: { ctx: CanvasRenderingContext2D };
    dataIndex: number;
    raw: TreemapDataPoint;
}

const install = oncePerChartJs(() => {
    const { TreemapController, TreemapElement } = owlboardTreemapPlugin(Chart);
    Object.assign(TreemapController.defaults ?? {}, { dataElementType: BOX_ELEMENT });
    registerAs(BOX_ELEMENT, TreemapElement);
    registerAs(TREEMAP_TYPE, TreemapController);
    return TREEMAP_TYPE;
});

/** The plug-in groups by text, and names need not differ, so it gets the boxes' places. */
function leavesOf(boxes: Box[]) {
    return boxes.flatMap(({ inner, value }, at) =>
        inner.length
            ? inner.map((box, place) => ({ outer: `#${at}`, inner: `#${place}`, value: box.value }))
            : { outer: `#${at}`, value },
    );
}

export function treemapConfig(boxes: Box[], unit: Unit, theme: ChartTheme): ChartConfiguration {
    const drawn = inDrawingOrder(boxes);
    const font = { ...theme.font, size: FONT_SIZE, lineHeight: `${LINE_HEIGHT}px` };
    const inset = 2 * (PADDING + SPACING);
    const fill = ({ dataIndex }: Context) => {
        const color = drawn[dataIndex]?.color ?? "#ffffff";
        return dataIndex < boxes.length ? color : lighter(color);
    };
    const fitsIn =
        ({ chart: { ctx }, raw }: Context, weight = "normal") =>
        (text: string) => {
            ctx.font = `${weight} ${FONT_SIZE}px ${font.family}`;
            return ctx.measureText(text).width <= raw.w - inset;
        };
    const rtl = localization.direction === "rtl";
    const text = {
        align: rtl ? "right" : "left",
        padding: PADDING,
        color: (context: Context) => inkOn(fill(context)),
    };
    const dataset = {
        tree: leavesOf(boxes),
        key: "value",
        groups: ["outer", "inner"],
        displayMode: "headerBoxes",
        spacing: SPACING,
        borderRadius: 2,
        backgroundColor: fill,
        hoverBackgroundColor: fill,
        hoverBorderColor: theme.color("text"),
        hoverBorderWidth: 2,
        captions: {
            ...text,
            font: { ...font, weight: "bold" },
            // Without a text, the plug-in would write the box's place.
            formatter: (context: Context) =>
                oneLine(drawn[context.dataIndex] as Box, unit, fitsIn(context, "bold")) || " ",
        },
        labels: {
            ...text,
            display: true,
            position: "top",
            font,
            formatter(context: Context) {
                const room = (context.raw.h - PADDING - 2 * SPACING) / LINE_HEIGHT;
                return linesOf(drawn[context.dataIndex] as Box, unit, fitsIn(context), room);
            },
        },
        unsorted: true,
        rtl,
    };
    // Chart.js has no types for parts under names of ours.
    return { type: install(), data: { datasets: [dataset] } } as unknown as ChartConfiguration;
}
