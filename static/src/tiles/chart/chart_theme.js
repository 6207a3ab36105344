// Generated from src/tiles/chart/chart_theme.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
export function themeAt(element) {
  const style = getComputedStyle(element);
  const color = (name) => style.getPropertyValue("--Owlboard-".concat(name)).trim();
  const isStill = browser.matchMedia("(prefers-reduced-motion: reduce)").matches;
  return {
    font: { family: style.fontFamily },
    text: color("muted"),
    grid: color("track"),
    surface: color("surface"),
    color,
    animation: isStill ? false : { duration: 300 }
  };
}
