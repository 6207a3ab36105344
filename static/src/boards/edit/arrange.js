// Generated from src/boards/edit/arrange.ts by build.mjs. Do not edit.
import { clamp } from "@web/core/utils/numbers";
import { settle } from "@web_owlboard/boards/layout";
export const COLUMNS = 12;
export const MAX_HEIGHT = 24;
const HALF = 0.5;
export function settled(tiles) {
  return settle(tiles).map(({ tile, y }) => y === tile.y ? tile : { ...tile, y });
}
const shareColumns = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w;
const shareRows = (a, b) => a.y < b.y + b.h && b.y < a.y + a.h;
function replacing(tiles, ...changed) {
  return settled(tiles.map((tile) => changed.find(({ key }) => key === tile.key) ?? tile));
}
export function withAdded(tiles, tile) {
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
function swapSideways(tiles, a, b) {
  const [left, right] = a.x < b.x ? [a, b] : [b, a];
  return replacing(tiles, { ...right, x: left.x }, { ...left, x: right.x + right.w - left.w });
}
function moveAcross(tiles, tile, step) {
  const moved = { ...tile, x: clamp(tile.x + step, 0, COLUMNS - tile.w) };
  const neighbour = tiles.find(
    (other) => other !== tile && shareRows(other, moved) && shareColumns(other, moved)
  );
  return neighbour ? swapSideways(tiles, tile, neighbour) : replacing(tiles, moved);
}
function moveDown(tiles, tile, step) {
  const column = tiles.filter((other) => shareColumns(other, tile));
  const next = column[column.indexOf(tile) + step];
  return next ? replacing(tiles, { ...tile, y: next.y + step * HALF }) : tiles;
}
function moveInOrder(tiles, tile, step) {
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
function resize(tiles, tile, w, h) {
  const size = { w: clamp(w, 1, COLUMNS), h: clamp(h, 1, MAX_HEIGHT) };
  const x = Math.min(tile.x, COLUMNS - size.w);
  return replacing(tiles, { ...tile, ...size, x, y: tile.y - HALF });
}
export function afterGesture(all, key, [what, step]) {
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
    height: () => resize(tiles, tile, tile.w, tile.h + step)
  }[what]();
}
