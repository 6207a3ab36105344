// Generated from src/tiles/chart/textures.ts by build.mjs. Do not edit.
const SIZE = 8;
const TEXTURES = [
  [
    [1, 1, 2, 2],
    [5, 5, 2, 2]
  ],
  [[0, 3, SIZE, 2]],
  [[3, 0, 2, SIZE]],
  [
    [0, 0, 4, 4],
    [4, 4, 4, 4]
  ]
];
const STRIPES = Array.from({ length: SIZE }, (_, y) => [
  [SIZE - y, y, 5, 1],
  [-y, y, 5, 1]
]).flat();
function tileOf({ color, texture }, isIncomplete = false) {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  const context = canvas.getContext("2d");
  context.fillStyle = color;
  context.fillRect(0, 0, SIZE, SIZE);
  context.fillStyle = "#ffffffb0";
  const marks = texture ? TEXTURES[(texture - 1) % TEXTURES.length] ?? [] : [];
  for (const box of isIncomplete ? [...marks, ...STRIPES] : marks) {
    context.fillRect(...box);
  }
  return canvas;
}
export function canvasFill(paint, isIncomplete = false) {
  if (!paint.texture && !isIncomplete) {
    return paint.color;
  }
  const tile = tileOf(paint, isIncomplete);
  return tile.getContext("2d")?.createPattern(tile, "repeat") ?? paint.color;
}
export function cssFill(paint, isIncomplete = false) {
  const isPlain = !paint.texture && !isIncomplete;
  return isPlain ? paint.color : "url(".concat(tileOf(paint, isIncomplete).toDataURL(), ")");
}
