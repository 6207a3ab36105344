// Generated from src/tiles/treemap/treemap_config.ts by build.mjs. Do not edit.
import { localization } from "@web/core/l10n/localization";
import { oncePerChartJs, registerAs } from "@web_owlboard/tiles/chart/chart_plugins";
import { lighter } from "@web_owlboard/tiles/chart/colors";
import { inkOn, linesOf, oneLine } from "@web_owlboard/tiles/treemap/box_text";
import { inDrawingOrder } from "@web_owlboard/tiles/treemap/boxes";
const TREEMAP_TYPE = "owlboardTreemap";
const BOX_ELEMENT = "owlboardBox";
const [FONT_SIZE, LINE_HEIGHT, PADDING, SPACING] = [12, 15, 4, 1];
const install = oncePerChartJs(() => {
  const { TreemapController, TreemapElement } = owlboardTreemapPlugin(Chart);
  Object.assign(TreemapController.defaults ?? {}, { dataElementType: BOX_ELEMENT });
  registerAs(BOX_ELEMENT, TreemapElement);
  registerAs(TREEMAP_TYPE, TreemapController);
  return TREEMAP_TYPE;
});
function leavesOf(boxes) {
  return boxes.flatMap(
    ({ inner, value }, at) => inner.length ? inner.map((box, place) => ({ outer: "#".concat(at), inner: "#".concat(place), value: box.value })) : { outer: "#".concat(at), value }
  );
}
export function treemapConfig(boxes, unit, theme) {
  const drawn = inDrawingOrder(boxes);
  const font = { ...theme.font, size: FONT_SIZE, lineHeight: "".concat(LINE_HEIGHT, "px") };
  const inset = 2 * (PADDING + SPACING);
  const fill = ({ dataIndex }) => {
    const color = drawn[dataIndex]?.color ?? "#ffffff";
    return dataIndex < boxes.length ? color : lighter(color);
  };
  const fitsIn = ({ chart: { ctx }, raw }, weight = "normal") => (text2) => {
    ctx.font = "".concat(weight, " ").concat(FONT_SIZE, "px ").concat(font.family);
    return ctx.measureText(text2).width <= raw.w - inset;
  };
  const rtl = localization.direction === "rtl";
  const text = {
    align: rtl ? "right" : "left",
    padding: PADDING,
    color: (context) => inkOn(fill(context))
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
      formatter: (context) => oneLine(drawn[context.dataIndex], unit, fitsIn(context, "bold")) || " "
    },
    labels: {
      ...text,
      display: true,
      position: "top",
      font,
      formatter(context) {
        const room = (context.raw.h - PADDING - 2 * SPACING) / LINE_HEIGHT;
        return linesOf(drawn[context.dataIndex], unit, fitsIn(context), room);
      }
    },
    unsorted: true,
    rtl
  };
  return { type: install(), data: { datasets: [dataset] } };
}
