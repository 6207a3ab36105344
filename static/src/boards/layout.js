// Generated from src/boards/layout.ts by build.mjs. Do not edit.
const COLUMNS = 12;
export function settle(tiles) {
  const firstFreeRow = new Array(COLUMNS).fill(0);
  return [...tiles].sort((a, b) => a.y - b.y || a.x - b.x).map((tile) => {
    const y = Math.max(...firstFreeRow.slice(tile.x, tile.x + tile.w));
    firstFreeRow.fill(y + tile.h, tile.x, tile.x + tile.w);
    return { tile, y };
  }).sort((a, b) => a.y - b.y || a.tile.x - b.tile.x);
}
