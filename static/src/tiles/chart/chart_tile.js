// Generated from src/tiles/chart/chart_tile.ts by build.mjs. Do not edit.
import { Component, onWillUpdateProps } from "@odoo/owl";
import { tileProps } from "@web_owlboard/tiles/registry";
import { ChartCanvas } from "@web_owlboard/tiles/chart/chart_canvas";
export const chartKind = {
  isEmpty: ({ main }) => !main.count
};
export class ChartTile extends Component {
  static components = { ChartCanvas };
  static props = tileProps;
  cached;
  setup() {
    onWillUpdateProps(({ tile, figures }) => {
      if (tile !== this.props.tile || figures.main !== this.props.figures.main) {
        this.cached = void 0;
      }
    });
  }
  /** The same object for the same figures, which spares the canvas a redraw. */
  get drawing() {
    return this.cached ??= this.makeDrawing();
  }
  open({ domain, label, from }) {
    this.props.openRecords(domain, label, from);
  }
}
