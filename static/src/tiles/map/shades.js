// Generated from src/tiles/map/shades.ts by build.mjs. Do not edit.
const MIXES = [
  [35, "surface"],
  [65, "surface"],
  [100, "surface"],
  [70, "text"],
  [38, "text"]
];
const NEGATIVE = { color: "#e8590c", texture: 2 };
function rounded(value) {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  const near = value && Number((Math.floor(value / step + 1e-9) * step).toPrecision(2));
  return Math.min(near, value);
}
export function shadesFor(values) {
  const levels = [...new Set(values.filter((it) => it >= 0).map(rounded))].sort((a, b) => a - b);
  const count = Math.min(levels.length, MIXES.length);
  return Array.from({ length: count }, (_, at) => ({
    from: levels[Math.ceil(at * levels.length / count)],
    mix: MIXES[count > 1 ? Math.round(at * (MIXES.length - 1) / (count - 1)) : 2]
  }));
}
export function paintOf(value, shades, color) {
  if (value !== null && value < 0) {
    return NEGATIVE;
  }
  const shade = shades.findLast(({ from }) => value !== null && from <= value);
  if (!shade) {
    return { color: color("track"), texture: 0 };
  }
  const [percent, rest] = shade.mix;
  return {
    color: "color-mix(in srgb, ".concat(color("accent"), " ").concat(percent, "%, ").concat(color(rest), ")"),
    texture: 0
  };
}
