import type { Paint } from "./colors";

const SIZE = 8;
type Box = [x: number, y: number, width: number, height: number];
/** Dots, rows, columns and checks. */
const TEXTURES: Box[][] = [
    [
        [1, 1, 2, 2],
        [5, 5, 2, 2],
    ],
    [[0, 3, SIZE, 2]],
    [[3, 0, 2, SIZE]],
    [
        [0, 0, 4, 4],
        [4, 4, 4, 4],
    ],
];
/** Slanted stripes, which only an incomplete period has. */
const STRIPES = Array.from({ length: SIZE }, (_, y): Box[] => [
    [SIZE - y, y, 5, 1],
    [-y, y, 5, 1],
]).flat();

function tileOf({ color, texture }: Paint, isIncomplete = false): HTMLCanvasElement {
    const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.fillStyle = color;
    context.fillRect(0, 0, SIZE, SIZE);
    context.fillStyle = "#ffffffb0";
    const marks = texture ? (TEXTURES[(texture - 1) % TEXTURES.length] ?? []) : [];
    for (const box of isIncomplete ? [...marks, ...STRIPES] : marks) {
        context.fillRect(...box);
    }
    return canvas;
}

export function canvasFill(paint: Paint, isIncomplete = false): string | CanvasPattern {
    if (!paint.texture && !isIncomplete) {
        return paint.color;
    }
    const tile = tileOf(paint, isIncomplete);
    return tile.getContext("2d")?.createPattern(tile, "repeat") ?? paint.color;
}

/** For `background`. */
export function cssFill(paint: Paint, isIncomplete = false): string {
    const isPlain = !paint.texture && !isIncomplete;
    return isPlain ? paint.color : `url(${tileOf(paint, isIncomplete).toDataURL()})`;
}
