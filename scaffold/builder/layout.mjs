// Where each file of src/ goes, and the name under which Odoo's module loader knows it.

/** @typedef {"source" | "test" | "test helper" | "tour"} Role */

/**
 * @param {string} path from the addon's root, as in all of this folder
 * @returns {Role}
 */
export function roleOf(path) {
    if (path.endsWith(".test.ts")) {
        return "test";
    }
    if (path.endsWith(".test_helpers.ts")) {
        return "test helper";
    }
    return path.startsWith("src/tours/") ? "tour" : "source";
}

/** @param {string} path */
export function outputPath(path) {
    const folder = {
        source: "static/src",
        test: "static/tests/unit",
        "test helper": "static/tests/unit",
        tour: "static/tests",
    }[roleOf(path)];
    return path.replace(/^src/, folder).replace(/\.ts$/, ".js");
}

/**
 * @param {string} path
 * @param {string} addon
 */
export function moduleName(path, addon) {
    return outputPath(path)
        .replace(/^static\/src/, `@${addon}`)
        .replace(/^static\/tests/, `@${addon}/../tests`)
        .replace(/(\/index)?\.js$/, "");
}
