// Generated from src/boards/embedded/crowding.ts by build.mjs. Do not edit.
export const CROWDED_BELOW_PX = 960;
const MOST_IN_A_ROW = 3;
export function uncrowded(tiles) {
  return tiles.map((tile) => {
    const row = tiles.filter(({ y }) => y === tile.y).sort((a, b) => a.x - b.x);
    if (row.length <= MOST_IN_A_ROW || row.some(({ h }) => h !== tile.h)) {
      return tile;
    }
    const left = Math.min(...row.map(({ x: x2 }) => x2));
    const width = Math.max(...row.map(({ x: x2, w }) => x2 + w)) - left;
    const half = Math.ceil(row.length / 2);
    const isBelow = row.indexOf(tile) >= half;
    const own = isBelow ? row.slice(half) : row.slice(0, half);
    const edge = (at) => left + Math.round(at * width / own.length);
    const [x, end] = [edge(own.indexOf(tile)), edge(own.indexOf(tile) + 1)];
    return { ...tile, x, w: end - x, y: tile.y + (isBelow ? 0.5 : 0) };
  });
}
