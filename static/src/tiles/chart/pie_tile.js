// Generated from src/tiles/chart/pie_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatShare, formatShort, formatValue } from "@web_owlboard/core/format";
import { AUTO_INTERVAL, groupedSource } from "@web_owlboard/tiles/common_options";
import { formatRow, addsUp } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { toPoint } from "@web_owlboard/tiles/chart/chart_data";
import { chartKind, ChartTile } from "@web_owlboard/tiles/chart/chart_tile";
import { OTHERS, toPaints, valueColor } from "@web_owlboard/tiles/chart/colors";
import { canvasFill, cssFill } from "@web_owlboard/tiles/chart/textures";
const RING_CHARACTERS = 8;
const sliceSize = ({ value }) => Math.max(value ?? 0, 0);
export class PieTile extends ChartTile {
  static template = "web_owlboard.PieTile";
  get rows() {
    const { rows, others, others_count: count, others_domain } = this.props.figures.main;
    const rest = { labels: [_t("Others")], value: others ?? null, domain: others_domain ?? [] };
    return [
      ...rows.filter((row) => row.count),
      ...count ? [{ ...rest, keys: [], count }] : []
    ];
  }
  get points() {
    return this.rows.map(toPoint);
  }
  get paints() {
    const [level] = this.props.figures.main.levels;
    return toPaints(
      this.rows.map(({ keys }) => keys.length ? valueColor(level, keys[0]) : OTHERS)
    );
  }
  /** In the ring, where it tells what the shares are shares of. */
  get total() {
    const { tile, figures } = this.props;
    const { value } = figures.main;
    const isWhole = addsUp(tile.query, figures.main) && !this.hasNegatives && typeof value === "number";
    const exact = formatValue(value, figures.main);
    return !isWhole ? "" : exact.length > RING_CHARACTERS ? formatShort(value, figures.main) : exact;
  }
  get hasSlices() {
    return this.points.some(sliceSize);
  }
  get hasNegatives() {
    return this.points.some(({ value }) => (value ?? 0) < 0);
  }
  get legend() {
    const { points, paints, hasNegatives } = this;
    const { main } = this.props.figures;
    const whole = points.reduce((sum, point) => sum + sliceSize(point), 0);
    return points.map((point, index) => ({
      point,
      color: sliceSize(point) ? cssFill(paints[index]) : "transparent",
      // A share of something that leaves the losses out would mislead.
      text: hasNegatives || !whole ? formatRow(point.value, main) : formatShare(sliceSize(point) / whole),
      title: "".concat(point.label, ": ").concat(formatValue(point.value, main))
    }));
  }
  makeDrawing() {
    const { points } = this;
    const backgroundColor = this.paints.map((paint) => canvasFill(paint));
    const data = points.map(sliceSize);
    return {
      series: [{ points }],
      unit: this.props.figures.main,
      config: ({ surface }) => ({
        type: "doughnut",
        data: {
          labels: points.map(({ label }) => label),
          datasets: [
            {
              data,
              backgroundColor,
              borderColor: surface,
              borderWidth: points.length > 1 ? 2 : 0
            }
          ]
        },
        options: { cutout: "64%" }
      })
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
    splits: ["groups"],
    form: { source: groupedSource(1, 1, "stages"), options: [AUTO_INTERVAL] }
  },
  { sequence: 4 }
);
