// Generated from src/tiles/chart/chart_canvas.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUnmount, useEffect, useRef } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { clamp } from "@web/core/utils/numbers";
import { formatValue } from "@web_owlboard/core/format";
import { shorten } from "@web_owlboard/tiles/chart/axis_labels";
import { themeAt } from "@web_owlboard/tiles/chart/chart_theme";
const OUT_OF_SIGHT_MS = 400;
const KEY_STEPS = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: -Infinity,
  End: Infinity
};
export class ChartCanvas extends Component {
  static template = "web_owlboard.ChartCanvas";
  static props = {
    name: String,
    drawing: Object,
    onOpen: Function,
    slots: { type: Object, optional: true }
  };
  chart;
  cursor = 0;
  setup() {
    this.canvas = useRef("canvas");
    this.announcer = useRef("announcer");
    onWillStart(() => loadBundle("web.chartjs_lib"));
    useEffect(
      () => this.drawInTurn(),
      () => [this.props.drawing]
    );
    onWillUnmount(() => this.chart?.destroy());
  }
  get room() {
    const { width = 0, height = 0 } = this.props.drawing.least ?? {};
    return "min-width: ".concat(width, "px; min-height: ").concat(height, "px");
  }
  get instructions() {
    return _t(
      "%s. Arrow keys move through the chart; Enter opens the menu of a point.",
      this.props.name
    );
  }
  /** A chart takes long to lay out, so those out of sight let the others be painted first. */
  drawInTurn() {
    const { top = 0 } = this.canvas.el?.getBoundingClientRect() ?? {};
    if (this.chart || top < window.innerHeight) {
      return this.draw();
    }
    const timer = browser.setTimeout(() => this.draw(), OUT_OF_SIGHT_MS);
    return () => browser.clearTimeout(timer);
  }
  draw() {
    const canvas = this.canvas.el;
    if (!canvas) {
      return;
    }
    const theme = themeAt(canvas);
    const config = this.props.drawing.config(theme);
    config.options = {
      ...config.options,
      // Only the first drawing grows into place: a refresh should not catch the eye.
      animation: this.chart ? false : theme.animation,
      maintainAspectRatio: false,
      onClick: (_event, [target]) => this.open(target),
      onHover: (_event, [target]) => {
        canvas.classList.toggle("cursor-pointer", Boolean(this.pointAt(target)?.count));
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          displayColors: false,
          titleFont: theme.font,
          bodyFont: theme.font,
          callbacks: {
            title: ([item]) => shorten(
              this.pointAt(item && { ...item, index: item.dataIndex })?.label ?? "",
              72
            ),
            label: (item) => this.valueAt({ ...item, index: item.dataIndex }),
            afterLabel: (item) => this.pointAt({ ...item, index: item.dataIndex })?.note
          }
        }
      }
    };
    this.chart?.destroy();
    this.chart = new Chart(canvas, config);
  }
  pointAt(target) {
    return target && this.props.drawing.series[target.datasetIndex]?.points[target.index];
  }
  valueAt(target) {
    const { value = null, unit = this.props.drawing.unit } = this.pointAt(target) ?? {};
    return formatValue(value, unit);
  }
  open(target) {
    const point = this.pointAt(target);
    if (point?.count) {
      this.props.onOpen(point);
    }
  }
  /** The points that have records, in reading order. */
  get stops() {
    return this.props.drawing.series.flatMap(
      ({ points }, datasetIndex) => points.flatMap((point, index) => point?.count ? { datasetIndex, index } : [])
    ).sort((a, b) => a.index - b.index);
  }
  moveCursor(step) {
    const { stops } = this;
    this.cursor = clamp(this.cursor + step, 0, Math.max(stops.length - 1, 0));
    this.highlight(stops[this.cursor]);
  }
  highlight(target) {
    const active = target ? [target] : [];
    this.chart?.setActiveElements(active);
    this.chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 });
    this.chart?.render();
    const point = this.pointAt(target);
    this.announcer.el?.replaceChildren(point ? "".concat(point.label, ": ").concat(this.valueAt(target)) : "");
  }
  onFocus() {
    if (this.canvas.el?.matches(":focus-visible")) {
      this.moveCursor(0);
    }
  }
  onKeydown(event) {
    const step = KEY_STEPS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (step) {
      event.preventDefault();
      this.moveCursor(step);
    } else if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.open(this.stops[this.cursor]);
    }
  }
}
