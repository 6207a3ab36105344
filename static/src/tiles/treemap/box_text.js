// Generated from src/tiles/treemap/box_text.ts by build.mjs. Do not edit.
import { formatShort, formatValue } from "@web_owlboard/core/format";
import { shorten } from "@web_owlboard/tiles/chart/axis_labels";
const LEAST_CHARACTERS = 4;
const MOST_CHARACTERS = 80;
const EXACT_CHARACTERS = 8;
function nameToFit(name, fits) {
  const whole = Math.min([...name].length, MOST_CHARACTERS);
  for (let length = whole; length >= Math.min(whole, LEAST_CHARACTERS); length--) {
    if (fits(shorten(name, length))) {
      return shorten(name, length);
    }
  }
  return "";
}
function wrapped(name, fits, room) {
  const words = name.split(" ");
  const first = words.findLastIndex((_word, at) => fits(words.slice(0, at + 1).join(" "))) + 1;
  const rest = room > 1 && first && first < words.length ? wrapped(words.slice(first).join(" "), fits, room - 1) : [];
  return rest.length ? [words.slice(0, first).join(" "), ...rest] : [nameToFit(name, fits)].filter(Boolean);
}
function lastPartOf(name) {
  const parts = name.split("/");
  const isPath = parts.length > 2 || name.includes(" / ");
  return isPath && parts.at(-1)?.trim() || name;
}
function amountsOf(box, unit) {
  const value = box.value ?? 0;
  const exact = formatValue(value, unit);
  if (unit.measure.unit || Math.abs(value) < 1e3) {
    return [exact];
  }
  const rounded = [3, 2].map((digits) => formatShort(Number(value.toPrecision(digits)), unit));
  return exact.length > EXACT_CHARACTERS ? rounded : [exact, ...rounded];
}
export function oneLine(box, unit, fits) {
  const [amount] = amountsOf(box, unit);
  const fitsBeside = (text) => fits("".concat(text, "  ").concat(amount));
  const label = fitsBeside(box.name) ? box.name : lastPartOf(box.name);
  const name = nameToFit(label, fitsBeside);
  return name ? "".concat(name, "  ").concat(amount) : nameToFit(label, fits);
}
export function linesOf(box, unit, fits, room) {
  if (room < 2) {
    return room < 1 ? [] : [oneLine(box, unit, fits)];
  }
  const wrap = (text) => wrapped(text, fits, Math.floor(room) - 1);
  const whole = wrap(box.name);
  const name = whole.join(" ") === box.name ? whole : wrap(lastPartOf(box.name));
  return name.length ? [...name, ...amountsOf(box, unit).filter(fits).slice(0, 1)] : [];
}
export function inkOn(color) {
  const light = (at) => (parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2;
  return 0.2126 * light(1) + 0.7152 * light(3) + 0.0722 * light(5) > 0.2 ? "#000000" : "#ffffff";
}
