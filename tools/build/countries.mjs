// The map's shapes: Natural Earth's countries, regrouped by ISO 3166 code and simplified.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { geoArea, geoCentroid } from "d3-geo";
import { iso31661NumericToAlpha2 } from "iso-3166";
import { feature, quantize } from "topojson-client";
import * as simplifier from "topojson-simplify";

/** @typedef {import("topojson-specification").GeometryCollection<{name: string}>} Collection */
/** @typedef {import("topojson-specification").Topology<{countries: Collection}>} Atlas */
/** @typedef {{arcs: number[][], area: number, center: [number, number]}} Piece */

const EARTH_KM2 = 510e6;
const steradians = (/** @type {number} */ km2) => (km2 / EARTH_KM2) * 4 * Math.PI;
const LEAST_BEND = steradians(90);
const LEAST_ISLAND = steradians(400);
const GRID = 1e4;

/** @type {Record<string, string>} Shapes that have no number in the source. */
const BY_NAME = { Kosovo: "XK", Somaliland: "SO", "N. Cyprus": "CY", "Indian Ocean Ter.": "CX" };

/**
 * Land that the source draws with another country than ISO 3166 lists it under.
 * @type {[from: string, to: string, west: number, south: number, east: number, north: number][]}
 */
const MOVED = [
    ["CX", "CC", 96, -13, 98, -11],
    ["FR", "GF", -55, 2, -51, 6],
    ["FR", "GP", -62, 15.5, -60, 17],
    ["FR", "MQ", -62, 14, -60, 15],
    ["FR", "RE", 55, -22, 56, -20],
    ["FR", "YT", 44, -14, 46, -12],
    ["NL", "BQ", -69, 11, -62, 18],
    ["NO", "SJ", -10, 74, 35, 81],
    ["NO", "SJ", -10, 70, -7, 72],
    ["NZ", "TK", -173, -10, -171, -8],
    ["RU", "UA", 32, 44, 37, 46.5],
];

/** @type {Record<string, [longitude: number, latitude: number]>} Codes that get only a dot. */
const DOTS = {
    AQ: [-60, -64],
    BV: [3.4, -54.4],
    GI: [-5.35, 36.14],
    TV: [179.2, -8.5],
    UM: [166.6, 19.3],
    XI: [-6.7, 54.6],
};

/** @param {Atlas} atlas */
function piecesByCode(atlas) {
    /** @type {Map<string, Piece[]>} */
    const found = new Map();
    for (const shape of atlas.objects.countries.geometries) {
        if (shape.type !== "Polygon" && shape.type !== "MultiPolygon") {
            continue;
        }
        const { name } = /** @type {{name: string}} */ (shape.properties);
        const own = iso31661NumericToAlpha2[String(shape.id)] ?? BY_NAME[name] ?? "";
        for (const arcs of shape.type === "Polygon" ? [shape.arcs] : shape.arcs) {
            const polygon = feature(atlas, { type: "Polygon", arcs });
            const center = geoCentroid(polygon);
            const [x, y] = center;
            const [, code = own] =
                MOVED.find(
                    ([from, , w, s, e, n]) => from === own && w < x && x < e && s < y && y < n,
                ) ?? [];
            found.set(code, [...(found.get(code) ?? []), { arcs, center, area: geoArea(polygon) }]);
        }
    }
    return found;
}

/** @param {Piece[]} pieces the largest first */
function placeOf(pieces) {
    const { area, center } = /** @type {Piece} */ (pieces[0]);
    return {
        center: center.map((degrees) => Number(degrees.toFixed(2))),
        area: Number(area.toPrecision(2)),
        mainlands: pieces.filter((piece) => piece.area > area / 4).length,
    };
}

/**
 * None for a ring that simplifying has turned inside out, which would cover the rest of the globe.
 * @param {[number, number][]} ring
 */
function areaOfRing(ring, isHole = false) {
    const area = simplifier.sphericalRingArea(ring, isHole);
    return area < Math.PI ? area : 0;
}

/**
 * @param {Atlas} atlas
 * @param {[string, Piece[]][]} pieces
 */
function simplified(atlas, pieces) {
    /** @type {import("topojson-specification").GeometryCollection} */
    const countries = {
        type: "GeometryCollection",
        geometries: pieces.map(([id, own]) => ({
            type: "MultiPolygon",
            id,
            arcs: own.map(({ arcs }) => arcs),
        })),
    };
    const weighed = simplifier.presimplify(
        { ...atlas, objects: { countries } },
        simplifier.sphericalTriangleArea,
    );
    const simple = simplifier.simplify(weighed, LEAST_BEND);
    const isKept = simplifier.filterWeight(simple, LEAST_ISLAND, areaOfRing);
    return quantize(simplifier.filter(simple, isKept), GRID);
}

/**
 * @param {string} root
 * @returns {string} JSON, as tools/types/map.d.ts describes it
 */
export function countryShapes(root) {
    const source = join(root, "node_modules/world-atlas/countries-50m.json");
    const atlas = /** @type {Atlas} */ (JSON.parse(readFileSync(source, "utf8")));
    const pieces = [...piecesByCode(atlas)].filter(([code]) => !(code in DOTS));
    pieces.forEach(([, own]) => own.sort((a, b) => b.area - a.area));
    const places = Object.fromEntries([
        ...pieces.filter(([code]) => code).map(([code, own]) => [code, placeOf(own)]),
        ...Object.entries(DOTS).map(([code, center]) => [code, { center, area: 0, mainlands: 0 }]),
    ]);
    return JSON.stringify({ places, atlas: simplified(atlas, pieces) });
}
