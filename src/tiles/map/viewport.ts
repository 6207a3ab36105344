/** Which part of the world to show, so that a business in one region gets a map of that region. */
import type { Position } from "geojson";

export interface Viewport {
    /** Longitude and latitude. */
    center: [number, number];
    /** It is too wide to be seen as one side of a globe. */
    isWide: boolean;
    /** All that must be in view. */
    points: Position[];
}

/** In degrees. Even one small country is shown among its neighbours. */
const LEAST_RADIUS = 6;
const WIDEST_REGION = 110;
const WIDEST_TURNED = 200;
/** The usual world map, cut in the Bering Strait. */
const WORLD: Viewport = {
    center: [11, 0],
    isWide: true,
    points: [
        [-125, 35],
        [-68, -55],
        [-40, 80],
        [178, -38],
    ],
};

/** The shortest stretch that holds them all, which may cross the date line. */
function stretchOf(longitudes: number[]): { middle: number; width: number } {
    const sorted = [...longitudes].sort((a, b) => a - b);
    let widest = { gap: 0, west: 0 };
    for (const [at, west] of sorted.entries()) {
        const gap = west - (sorted[at - 1] ?? (sorted.at(-1) as number) - 360);
        widest = gap > widest.gap ? { gap, west } : widest;
    }
    const width = 360 - widest.gap;
    return { middle: ((widest.west + width / 2 + 180) % 360) - 180, width };
}

export function viewportOf(points: Position[]): Viewport {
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
        [middle + LEAST_RADIUS, level],
    ];
    const isWide = Math.max(width, north - south) > WIDEST_REGION;
    return { center: [middle, isWide ? 0 : level], isWide, points: [...points, ...around] };
}
