// Generated from src/core/bands.ts by build.mjs. Do not edit.
export const USUAL_BANDS = { kind: "bands", bounds: [100, 1e3, 1e4] };
export const USUAL_AGE = { kind: "age", bounds: [30, 60, 90] };
export function bandsOf(spec) {
  const [, kind, listed] = /:(bands|age)\((.*)\)$/.exec(spec) ?? [];
  return listed ? { kind, bounds: listed.split(",").map(Number) } : void 0;
}
export function bandsText({ kind, bounds }) {
  return "".concat(kind, "(").concat([...new Set(bounds)].sort((a, b) => a - b).join(","), ")");
}
