// Libraries that Odoo lacks are npm dependencies, copied with their licence into static/lib.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { readIfExists } from "../lib/files.mjs";

const FILES = {
    gridstack: [
        "LICENSE",
        "dist/gridstack-all.js",
        "dist/gridstack-all.js.LICENSE.txt",
        "dist/gridstack.min.css",
    ],
};

/**
 * @param {string} root
 * @returns {[string, string][]} the path and content of each file of static/lib
 */
export function libraryFiles(root) {
    const { devDependencies = {} } = JSON.parse(readIfExists(join(root, "package.json")) ?? "{}");
    return Object.entries(FILES)
        .filter(([name]) => name in devDependencies)
        .flatMap(([name, files]) =>
            files.map((file) => {
                const text = readFileSync(join(root, "node_modules", name, file), "utf8");
                // Git stores line feeds, and the source map is not shipped.
                const content = text.replaceAll("\r\n", "\n").replace(/^\/\/# sourceMap.*/m, "");
                const path = posix.join("static/lib", name, posix.basename(file));
                return /** @type {[string, string]} */ ([path, content]);
            }),
        );
}
