/** A value's colour follows from the value alone, so it is the same in every tile and visit. */
import { getColors } from "@web/core/colors/colors";
import type { Level, Row, Tone } from "@web_owlboard/core/types";

export interface Paint {
    color: string;
    /** Above 0 where an earlier value of the same chart has this colour too. */
    texture: number;
}

const ODOO = getColors("light", "lg") as string[];
const at = (index: number) => ODOO[index] as string;

export function lighter(color: string): string {
    const channel = (start: number) => (parseInt(color.slice(start, start + 2), 16) + 255) >> 1;
    return `#${[1, 3, 5].map((start) => channel(start).toString(16)).join("")}`;
}

// Neighbours differ in hue. Red is left to the states that Odoo shows in red.
const BRIGHT = [0, 12, 3, 9, 21, 15].map(at);
const PALETTE = [
    ...BRIGHT,
    ...[2, 14, 5, 11, 23, 17].map(at),
    ...BRIGHT.slice(0, 4).map(lighter),
    at(20),
];
const TONES: Record<Tone, string> = {
    success: "#35A854",
    info: at(0),
    warning: at(22),
    danger: at(7),
    muted: at(19),
};
const ACCENT = at(0);

/** Dark enough for a white page, and light enough for the wall. */
export const TARGET = "#6b7280";
export const NO_VALUE = at(18);
export const OTHERS = lighter(at(18));

/** Of the figures of one chart, in their order. */
export const figureColor = (place: number) => PALETTE[place % PALETTE.length] as string;

function hash(text: string): number {
    return [...text].reduce((sum, it) => (sum * 31 + Number(it.codePointAt(0))) % 1_000_003, 0);
}

export function toneColor(level: Level | undefined, key: Row["keys"][number] | undefined) {
    const tone =
        level?.tones && Object.hasOwn(level.tones, String(key)) && level.tones[String(key)];
    return tone ? TONES[tone] : undefined;
}

export function valueColor(level: Level | undefined, key: Row["keys"][number] | undefined): string {
    if (key === undefined || key === true) {
        return ACCENT;
    }
    if (key === false) {
        return NO_VALUE;
    }
    const number = typeof key === "number" && Number.isInteger(key) ? key - 1 : hash(String(key));
    return toneColor(level, key) ?? (PALETTE.at(number % PALETTE.length) as string);
}

/** Two values that share a colour both keep it, and differ by texture. */
export function toPaints(colors: string[]): Paint[] {
    return colors.map((color, index) => ({
        color,
        texture: colors.slice(0, index).filter((earlier) => earlier === color).length,
    }));
}
