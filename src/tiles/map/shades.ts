/** The map's scale. */
import type { Paint } from "../chart/colors";

export interface Shade {
    /** The least value that has it. */
    from: number;
    /** How much of the accent it has, and the colour of the theme that makes up the rest. */
    mix: [percent: number, rest: string];
}

/** Towards the colour of the text, so more is darker on a light page and brighter on a dark one. */
const MIXES: Shade["mix"][] = [
    [35, "surface"],
    [65, "surface"],
    [100, "surface"],
    [70, "text"],
    [38, "text"],
];

/** Hatched, so that a loss does not differ by its colour alone. */
const NEGATIVE: Paint = { color: "#e8590c", texture: 2 };

/** Down to two significant digits. */
function rounded(value: number): number {
    const step = 10 ** (Math.floor(Math.log10(value)) - 1);
    const near = value && Number((Math.floor(value / step + 1e-9) * step).toPrecision(2));
    return Math.min(near, value);
}

/**
 * Each has about as many countries. With even steps, the home market would have the last shade
 * and every other country the first.
 */
export function shadesFor(values: number[]): Shade[] {
    const levels = [...new Set(values.filter((it) => it >= 0).map(rounded))].sort((a, b) => a - b);
    const count = Math.min(levels.length, MIXES.length);
    return Array.from({ length: count }, (_, at) => ({
        from: levels[Math.ceil((at * levels.length) / count)] as number,
        mix: MIXES[
            count > 1 ? Math.round((at * (MIXES.length - 1)) / (count - 1)) : 2
        ] as Shade["mix"],
    }));
}

/** `color` gives a colour of the theme, as a canvas or a style sheet needs it. */
export function paintOf(
    value: number | null,
    shades: Shade[],
    color: (name: string) => string,
): Paint {
    if (value !== null && value < 0) {
        return NEGATIVE;
    }
    const shade = shades.findLast(({ from }) => value !== null && from <= value);
    if (!shade) {
        return { color: color("track"), texture: 0 };
    }
    const [percent, rest] = shade.mix;
    return {
        color: `color-mix(in srgb, ${color("accent")} ${percent}%, ${color(rest)})`,
        texture: 0,
    };
}
