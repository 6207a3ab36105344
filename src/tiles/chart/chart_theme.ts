import { browser } from "@web/core/browser/browser";

export interface ChartTheme {
    font: { family: string };
    text: string;
    grid: string;
    surface: string;
    /** Any other colour of `core/theme.scss`, such as "accent". */
    color(name: string): string;
    animation: false | { duration: number };
}

/** A canvas cannot use CSS variables, so they are read where it stands. */
export function themeAt(element: Element): ChartTheme {
    const style = getComputedStyle(element);
    const color = (name: string) => style.getPropertyValue(`--Owlboard-${name}`).trim();
    const isStill = browser.matchMedia("(prefers-reduced-motion: reduce)").matches;
    return {
        font: { family: style.fontFamily },
        text: color("muted"),
        grid: color("track"),
        surface: color("surface"),
        color,
        animation: isStill ? false : { duration: 300 },
    };
}
