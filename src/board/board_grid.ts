import { Component } from "@odoo/owl";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settle } from "./layout";
import type { BoardTile } from "./types";

export class BoardGrid extends Component<{
    tiles: BoardTile[];
    scope: Scope;
    onRetry: () => void;
}> {
    static template = "web_owlboard.BoardGrid";
    static components = { TileFrame };
    static props = { tiles: Array, scope: Object, onRetry: Function };

    get cells() {
        return settle(this.props.tiles).map(({ tile, y }) => ({
            tile,
            style: `--x: ${tile.x + 1}; --y: ${y + 1}; --w: ${tile.w}; --h: ${tile.h}`,
        }));
    }
}
