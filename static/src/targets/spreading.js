// Generated from src/targets/spreading.ts by build.mjs. Do not edit.
export function spread(total, weights, digits) {
  const shares = weights.map((weight) => Math.max(weight ?? 0, 0));
  const [whole, scale] = [shares.reduce((sum, share) => sum + share, 0), 10 ** digits];
  let [passed, given] = [0, 0];
  return shares.map((share) => {
    passed += share;
    const part = Math.round(total * scale * passed / whole) - given;
    given += part;
    return part / scale;
  });
}
