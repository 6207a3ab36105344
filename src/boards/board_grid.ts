import { Component } from "@odoo/owl";
import type { Picked } from "@web_owlboard/tiles/explore/picks";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import type { BoardFilter } from "./filters/resolve";
import { settle } from "./layout";
import type { BoardTile } from "./types";

export class BoardGrid extends Component<{
    tiles: BoardTile[];
    scope: Scope;
    onRetry: () => void;
    onPick?: (tile: BoardTile, picks: Picked[]) => void;
}> {
    static template = "web_owlboard.BoardGrid";
    static components = { TileFrame };
    static props = {
        tiles: Array,
        scope: Object,
        onRetry: Function,
        onPick: { type: Function, optional: true },
    };

    get cells() {
        return settle(this.props.tiles).map(({ tile, y }) => ({
            tile,
            ...this.filteringOf(tile),
            style: `--x: ${tile.x + 1}; --y: ${y + 1}; --w: ${tile.w}; --h: ${tile.h}`,
        }));
    }

    /** A tile is left whole by what was picked in it, so that something else can be. */
    private filteringOf(tile: BoardTile) {
        const { scope, onPick } = this.props;
        const all = (scope.filters ?? []) as BoardFilter[];
        const filters = all.filter(({ tileId }) => tileId !== tile.id);
        const own = all.filter(({ tileId }) => tileId === tile.id);
        return {
            scope: own.length ? { ...scope, filters } : scope,
            picks: own.map(({ field, values: [value = false], text }) => ({ field, value, text })),
            onPick: onPick && ((picks: Picked[]) => onPick(tile, picks)),
        };
    }
}
