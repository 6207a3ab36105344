// Generated from src/tiles/chart/colors.ts by build.mjs. Do not edit.
import { getColors } from "@web/core/colors/colors";
const ODOO = getColors("light", "lg");
const at = (index) => ODOO[index];
export function lighter(color) {
  const channel = (start) => parseInt(color.slice(start, start + 2), 16) + 255 >> 1;
  return "#".concat([1, 3, 5].map((start) => channel(start).toString(16)).join(""));
}
const BRIGHT = [0, 12, 3, 9, 21, 15].map(at);
const PALETTE = [
  ...BRIGHT,
  ...[2, 14, 5, 11, 23, 17].map(at),
  ...BRIGHT.slice(0, 4).map(lighter),
  at(20)
];
const TONES = {
  success: "#35A854",
  info: at(0),
  warning: at(22),
  danger: at(7),
  muted: at(19)
};
const ACCENT = at(0);
export const TARGET = "#6b7280";
export const NO_VALUE = at(18);
export const OTHERS = lighter(at(18));
export const figureColor = (place) => PALETTE[place % PALETTE.length];
function hash(text) {
  return [...text].reduce((sum, it) => (sum * 31 + Number(it.codePointAt(0))) % 1000003, 0);
}
export function toneColor(level, key) {
  const tone = level?.tones && Object.hasOwn(level.tones, String(key)) && level.tones[String(key)];
  return tone ? TONES[tone] : void 0;
}
export function valueColor(level, key) {
  if (key === void 0 || key === true) {
    return ACCENT;
  }
  if (key === false) {
    return NO_VALUE;
  }
  const number = typeof key === "number" && Number.isInteger(key) ? key - 1 : hash(String(key));
  return toneColor(level, key) ?? PALETTE.at(number % PALETTE.length);
}
export function toPaints(colors) {
  return colors.map((color, index) => ({
    color,
    texture: colors.slice(0, index).filter((earlier) => earlier === color).length
  }));
}
