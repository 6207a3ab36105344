/** Each function gives all tiles, settled and in reading order, with one edit made. */
import { clamp } from "@web/core/utils/numbers";
import { settle } from "../layout";
import type { Position } from "../types";
import type { DraftTile } from "./draft";

export const COLUMNS = 12;
export const MAX_HEIGHT = 24;

export type Step = -1 | 1;
export type Gesture = ["across" | "down" | "order" | "width" | "height", Step];

/** Added to a row, it sorts a tile between two rows; settling then gives it a whole one. */
const HALF = 0.5;

export function settled(tiles: DraftTile[]): DraftTile[] {
    return settle(tiles).map(({ tile, y }) => (y === tile.y ? tile : { ...tile, y }));
}

const shareColumns = (a: Position, b: Position) => a.x < b.x + b.w && b.x < a.x + a.w;
const shareRows = (a: Position, b: Position) => a.y < b.y + b.h && b.y < a.y + a.h;

function replacing(tiles: DraftTile[], ...changed: DraftTile[]): DraftTile[] {
    return settled(tiles.map((tile) => changed.find(({ key }) => key === tile.key) ?? tile));
}

/** Puts a tile in the first gap that holds it, from row `y` on. */
export function withAdded(tiles: DraftTile[], tile: DraftTile): DraftTile[] {
    const others = settled(tiles);
    for (let y = tile.y; ; y++) {
        for (let x = 0; x + tile.w <= COLUMNS; x++) {
            const placed = { ...tile, x, y };
            if (!others.some((other) => shareColumns(other, placed) && shareRows(other, placed))) {
                return settled([...others, placed]);
            }
        }
    }
}

function swapSideways(tiles: DraftTile[], a: DraftTile, b: DraftTile): DraftTile[] {
    const [left, right] = a.x < b.x ? [a, b] : [b, a];
    return replacing(tiles, { ...right, x: left.x }, { ...left, x: right.x + right.w - left.w });
}

function moveAcross(tiles: DraftTile[], tile: DraftTile, step: Step): DraftTile[] {
    const moved = { ...tile, x: clamp(tile.x + step, 0, COLUMNS - tile.w) };
    const neighbour = tiles.find(
        (other) => other !== tile && shareRows(other, moved) && shareColumns(other, moved),
    );
    return neighbour ? swapSideways(tiles, tile, neighbour) : replacing(tiles, moved);
}

function moveDown(tiles: DraftTile[], tile: DraftTile, step: Step): DraftTile[] {
    const column = tiles.filter((other) => shareColumns(other, tile));
    const next = column[column.indexOf(tile) + step];
    return next ? replacing(tiles, { ...tile, y: next.y + step * HALF }) : tiles;
}

/** For a phone's single column. Every tile keeps the size that it has on a wide screen. */
function moveInOrder(tiles: DraftTile[], tile: DraftTile, step: Step): DraftTile[] {
    const other = tiles[tiles.indexOf(tile) + step];
    if (!other) {
        return tiles;
    }
    const [first, second] = step > 0 ? [tile, other] : [other, tile];
    if (first.y === second.y) {
        return swapSideways(tiles, first, second);
    }
    const x = Math.min(second.x, COLUMNS - first.w);
    return replacing(tiles, { ...first, x, y: second.y + HALF });
}

function resize(tiles: DraftTile[], tile: DraftTile, w: number, h: number): DraftTile[] {
    const size = { w: clamp(w, 1, COLUMNS), h: clamp(h, 1, MAX_HEIGHT) };
    const x = Math.min(tile.x, COLUMNS - size.w);
    return replacing(tiles, { ...tile, ...size, x, y: tile.y - HALF });
}

export function afterGesture(all: DraftTile[], key: string, [what, step]: Gesture): DraftTile[] {
    const tiles = settled(all);
    const tile = tiles.find((other) => other.key === key);
    if (!tile) {
        return tiles;
    }
    return {
        across: () => moveAcross(tiles, tile, step),
        down: () => moveDown(tiles, tile, step),
        order: () => moveInOrder(tiles, tile, step),
        width: () => resize(tiles, tile, tile.w + step, tile.h),
        height: () => resize(tiles, tile, tile.w, tile.h + step),
    }[what]();
}
