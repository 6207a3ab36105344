import type { Position } from "./types";

const COLUMNS = 12;

/**
 * Lets each tile rise until it meets another, so stored positions can neither overlap nor leave
 * a blank row. The result is in reading order, which the keyboard and a phone's column follow.
 */
export function settle<T extends Position>(tiles: T[]): { tile: T; y: number }[] {
    const firstFreeRow = new Array<number>(COLUMNS).fill(0);
    return [...tiles]
        .sort((a, b) => a.y - b.y || a.x - b.x)
        .map((tile) => {
            const y = Math.max(...firstFreeRow.slice(tile.x, tile.x + tile.w));
            firstFreeRow.fill(y + tile.h, tile.x, tile.x + tile.w);
            return { tile, y };
        })
        .sort((a, b) => a.y - b.y || a.tile.x - b.tile.x);
}
