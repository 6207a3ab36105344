// Generated from src/tiles/map/viewport.ts by build.mjs. Do not edit.
const LEAST_RADIUS = 6;
const WIDEST_REGION = 110;
const WIDEST_TURNED = 200;
const WORLD = {
  center: [11, 0],
  isWide: true,
  points: [
    [-125, 35],
    [-68, -55],
    [-40, 80],
    [178, -38]
  ]
};
function stretchOf(longitudes) {
  const sorted = [...longitudes].sort((a, b) => a - b);
  let widest = { gap: 0, west: 0 };
  for (const [at, west] of sorted.entries()) {
    const gap = west - (sorted[at - 1] ?? sorted.at(-1) - 360);
    widest = gap > widest.gap ? { gap, west } : widest;
  }
  const width = 360 - widest.gap;
  return { middle: (widest.west + width / 2 + 180) % 360 - 180, width };
}
export function viewportOf(points) {
  const { middle, width } = stretchOf(points.map(([longitude = 0]) => longitude));
  if (!points.length || width > WIDEST_TURNED) {
    return { ...WORLD, points: [...WORLD.points, ...points] };
  }
  const latitudes = points.map(([, latitude = 0]) => latitude);
  const [south, north] = [Math.min(...latitudes), Math.max(...latitudes)];
  const level = (south + north) / 2;
  const around = [
    [middle, level - LEAST_RADIUS],
    [middle, level + LEAST_RADIUS],
    [middle - LEAST_RADIUS, level],
    [middle + LEAST_RADIUS, level]
  ];
  const isWide = Math.max(width, north - south) > WIDEST_REGION;
  return { center: [middle, isWide ? 0 : level], isWide, points: [...points, ...around] };
}
