// Generated from src/tiles/chart/chart_theme.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { cookie } from "@web/core/browser/cookie";
import { getColor } from "@web/core/colors/colors";
export function themeAt(element) {
  const style = getComputedStyle(element);
  const color = (name) => style.getPropertyValue("--Owlboard-".concat(name)).trim();
  const isStill = browser.matchMedia("(prefers-reduced-motion: reduce)").matches;
  return {
    text: color("muted"),
    grid: color("track"),
    surface: color("surface"),
    animation: isStill ? false : { duration: 300 }
  };
}
export function seriesColor(index, count) {
  return getColor(index, cookie.get("color_scheme") ?? "light", count);
}
export function shorten(text, length) {
  const characters = [...text];
  return characters.length > length ? "".concat(characters.slice(0, length - 1).join(""), "…") : text;
}
