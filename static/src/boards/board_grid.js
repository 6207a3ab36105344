// Generated from src/boards/board_grid.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settle } from "@web_owlboard/boards/layout";
export class BoardGrid extends Component {
  static template = "web_owlboard.BoardGrid";
  static components = { TileFrame };
  static props = {
    tiles: Array,
    scope: Object,
    onRetry: Function,
    onPick: { type: Function, optional: true }
  };
  get cells() {
    return settle(this.props.tiles).map(({ tile, y }) => ({
      tile,
      ...this.filteringOf(tile),
      style: "--x: ".concat(tile.x + 1, "; --y: ").concat(y + 1, "; --w: ").concat(tile.w, "; --h: ").concat(tile.h)
    }));
  }
  /** A tile is left whole by what was picked in it, so that something else can be. */
  filteringOf(tile) {
    const { scope, onPick } = this.props;
    const all = scope.filters ?? [];
    const filters = all.filter(({ tileId }) => tileId !== tile.id);
    const own = all.filter(({ tileId }) => tileId === tile.id);
    return {
      scope: own.length ? { ...scope, filters } : scope,
      picks: own.map(({ field, values: [value = false], text }) => ({ field, value, text })),
      onPick: onPick && ((picks) => onPick(tile, picks))
    };
  }
}
