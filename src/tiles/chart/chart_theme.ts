import { browser } from "@web/core/browser/browser";
import { cookie } from "@web/core/browser/cookie";
import { getColor } from "@web/core/colors/colors";

export interface ChartTheme {
    text: string;
    grid: string;
    surface: string;
    animation: false | { duration: number };
}

/** A canvas cannot use CSS variables, so they are read where it stands. */
export function themeAt(element: Element): ChartTheme {
    const style = getComputedStyle(element);
    const color = (name: string) => style.getPropertyValue(`--Owlboard-${name}`).trim();
    const isStill = browser.matchMedia("(prefers-reduced-motion: reduce)").matches;
    return {
        text: color("muted"),
        grid: color("track"),
        surface: color("surface"),
        animation: isStill ? false : { duration: 300 },
    };
}

export function seriesColor(index: number, count: number): string {
    return getColor(index, cookie.get("color_scheme") ?? "light", count);
}

export function shorten(text: string, length: number): string {
    const characters = [...text];
    return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
