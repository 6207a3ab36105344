/** What can be written in a box, and in which colour. */
import { formatShort, formatValue } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import { shorten } from "../chart/axis_labels";
import type { Box } from "./boxes";

const LEAST_CHARACTERS = 4;
const MOST_CHARACTERS = 80;
const EXACT_CHARACTERS = 8;

export type Fits = (text: string) => boolean;

/** Empty where too little of it would be left to tell it by. */
function nameToFit(name: string, fits: Fits): string {
    const whole = Math.min([...name].length, MOST_CHARACTERS);
    for (let length = whole; length >= Math.min(whole, LEAST_CHARACTERS); length--) {
        if (fits(shorten(name, length))) {
            return shorten(name, length);
        }
    }
    return "";
}

/** On at most `room` lines, broken between words. */
function wrapped(name: string, fits: Fits, room: number): string[] {
    const words = name.split(" ");
    const first = words.findLastIndex((_word, at) => fits(words.slice(0, at + 1).join(" "))) + 1;
    const rest =
        room > 1 && first && first < words.length
            ? wrapped(words.slice(first).join(" "), fits, room - 1)
            : [];
    return rest.length
        ? [words.slice(0, first).join(" "), ...rest]
        : [nameToFit(name, fits)].filter(Boolean);
}

/** What tells a path, such as "Management / Sales" or "WH/Stock/Seating", from its siblings. */
function lastPartOf(name: string): string {
    const parts = name.split("/");
    const isPath = parts.length > 2 || name.includes(" / ");
    return (isPath && parts.at(-1)?.trim()) || name;
}

/** Ever shorter. A number is never cut: it is rounded to thousands or more, or left out. */
function amountsOf(box: Box, unit: Unit): string[] {
    const value = box.value ?? 0;
    const exact = formatValue(value, unit);
    if (unit.measure.unit || Math.abs(value) < 1000) {
        return [exact];
    }
    const rounded = [3, 2].map((digits) => formatShort(Number(value.toPrecision(digits)), unit));
    return exact.length > EXACT_CHARACTERS ? rounded : [exact, ...rounded];
}

export function oneLine(box: Box, unit: Unit, fits: Fits): string {
    const [amount] = amountsOf(box, unit);
    const fitsBeside = (text: string) => fits(`${text}  ${amount}`);
    const label = fitsBeside(box.name) ? box.name : lastPartOf(box.name);
    const name = nameToFit(label, fitsBeside);
    return name ? `${name}  ${amount}` : nameToFit(label, fits);
}

/** The name, and under it the amount. `room` is in lines. */
export function linesOf(box: Box, unit: Unit, fits: Fits, room: number): string[] {
    if (room < 2) {
        return room < 1 ? [] : [oneLine(box, unit, fits)];
    }
    const wrap = (text: string) => wrapped(text, fits, Math.floor(room) - 1);
    const whole = wrap(box.name);
    const name = whole.join(" ") === box.name ? whole : wrap(lastPartOf(box.name));
    return name.length ? [...name, ...amountsOf(box, unit).filter(fits).slice(0, 1)] : [];
}

/** Black or white, whichever reads better on `#rrggbb`. */
export function inkOn(color: string): string {
    const light = (at: number) => (parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2;
    return 0.2126 * light(1) + 0.7152 * light(3) + 0.0722 * light(5) > 0.2 ? "#000000" : "#ffffff";
}
