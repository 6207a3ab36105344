// Generated from src/board/board_grid.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settle } from "@web_owlboard/board/layout";
export class BoardGrid extends Component {
  static template = "web_owlboard.BoardGrid";
  static components = { TileFrame };
  static props = { tiles: Array, scope: Object, onRetry: Function };
  get cells() {
    return settle(this.props.tiles).map(({ tile, y }) => ({
      tile,
      style: "--x: ".concat(tile.x + 1, "; --y: ").concat(y + 1, "; --w: ").concat(tile.w, "; --h: ").concat(tile.h)
    }));
  }
}
