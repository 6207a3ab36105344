// Libraries that Odoo lacks are npm dependencies, copied with their licence into static/lib.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { readIfExists } from "../lib/files.mjs";
import { chartPluginFiles } from "./chart_plugins.mjs";
import { countryShapes } from "./countries.mjs";

const CREDIT = `/*! Shapes from Natural Earth (naturalearthdata.com), which are in the public domain,
 * as world-atlas distributes them: see LICENSE. Regrouped by ISO 3166 code and simplified. */`;

/**
 * @param {string} root
 * @param {string} name
 * @param {string[]} files
 * @returns {[string, string][]}
 */
function copied(root, name, files) {
    return files.map((file) => [
        posix.basename(file),
        readFileSync(join(root, "node_modules", name, file), "utf8"),
    ]);
}

/** @type {Record<string, (root: string, name: string) => [string, string][]>} */
const LIBRARIES = {
    gridstack: (root, name) =>
        copied(root, name, [
            "LICENSE",
            "dist/gridstack-all.js",
            "dist/gridstack-all.js.LICENSE.txt",
            "dist/gridstack.min.css",
        ]),
    "chartjs-chart-treemap": (root, name) =>
        chartPluginFiles(root, name, {
            global: "owlboardTreemapPlugin",
            parts: ["TreemapController", "TreemapElement"],
        }),
    "chartjs-chart-geo": (root, name) =>
        chartPluginFiles(root, name, {
            global: "owlboardGeoPlugin",
            parts: [
                "ChoroplethController",
                "ColorScale",
                "GeoFeature",
                "ProjectionScale",
                "geoAzimuthalEqualArea",
                "geoEqualEarth",
                "topojson",
            ],
        }),
    "world-atlas": (root, name) => [
        ...copied(root, name, ["LICENSE"]),
        ["countries.js", `${CREDIT}\nglobalThis.owlboardCountries = ${countryShapes(root)};\n`],
    ],
};

/**
 * @param {string} root
 * @returns {[string, string][]} the path and content of each file of static/lib
 */
export function libraryFiles(root) {
    const { devDependencies = {} } = JSON.parse(readIfExists(join(root, "package.json")) ?? "{}");
    return Object.entries(LIBRARIES)
        .filter(([name]) => name in devDependencies)
        .flatMap(([name, filesOf]) =>
            filesOf(root, name).map(([file, text]) => {
                // Git stores line feeds, and the source map is not shipped.
                const content = text.replaceAll("\r\n", "\n").replace(/^\/\/# sourceMap.*/m, "");
                const path = posix.join("static/lib", name, file);
                return /** @type {[string, string]} */ ([path, content]);
            }),
        );
}
