import type { Position } from "../types";

/** A form's sheet beside its chatter is narrower than this. */
export const CROWDED_BELOW_PX = 960;
const MOST_IN_A_ROW = 3;

/** Breaks each row of four or more like tiles in two, which then share its width. */
export function uncrowded<T extends Position>(tiles: T[]): T[] {
    return tiles.map((tile) => {
        const row = tiles.filter(({ y }) => y === tile.y).sort((a, b) => a.x - b.x);
        if (row.length <= MOST_IN_A_ROW || row.some(({ h }) => h !== tile.h)) {
            return tile;
        }
        const left = Math.min(...row.map(({ x }) => x));
        const width = Math.max(...row.map(({ x, w }) => x + w)) - left;
        const half = Math.ceil(row.length / 2);
        const isBelow = row.indexOf(tile) >= half;
        const own = isBelow ? row.slice(half) : row.slice(0, half);
        const edge = (at: number) => left + Math.round((at * width) / own.length);
        const [x, end] = [edge(own.indexOf(tile)), edge(own.indexOf(tile) + 1)];
        // Only the order of the rows counts: `settle` makes room.
        return { ...tile, x, w: end - x, y: tile.y + (isBelow ? 0.5 : 0) };
    });
}
