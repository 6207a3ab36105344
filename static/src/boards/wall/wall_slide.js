// Generated from src/boards/wall/wall_slide.ts by build.mjs. Do not edit.
import { Component, markRaw, useEffect, useRef } from "@odoo/owl";
import { useShownWhile } from "@web_owlboard/live/watch_hook";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settle } from "@web_owlboard/boards/layout";
const ROW_PX = 72;
const WIDTH_PX = 1100;
export class WallSlide extends Component {
  static template = "web_owlboard.WallSlide";
  static components = { TileFrame };
  static props = { board: Object, isShown: Boolean };
  lastScope = {};
  setup() {
    useShownWhile(() => this.props.isShown);
    const root = useRef("root");
    useEffect(
      (element, rows) => {
        if (!element) {
          return void 0;
        }
        const observer = new ResizeObserver(() => {
          const { clientWidth, clientHeight } = element;
          const zoom = Math.min(clientWidth / WIDTH_PX, clientHeight / (rows * ROW_PX));
          element.style.setProperty("--fit", String(zoom || 1));
        });
        observer.observe(element);
        return () => observer.disconnect();
      },
      () => [root.el, this.rows]
    );
  }
  get cells() {
    return settle(this.props.board.tiles);
  }
  get rows() {
    return Math.max(...this.cells.map(({ tile, y }) => y + tile.h));
  }
  /** The same object for as long as it can be, so that a turn of the wall redraws no tile. */
  get scope() {
    const { period, compare } = this.props.board;
    if (period !== this.lastScope.period || compare !== this.lastScope.compare) {
      this.lastScope = markRaw({ period, compare });
    }
    return this.lastScope;
  }
}
