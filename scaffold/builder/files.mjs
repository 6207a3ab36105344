import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/**
 * The files below a folder, sorted, as paths from `root` with forward slashes. Hidden files and
 * installed, compiled or packaged ones are left out.
 * @param {string} root
 * @returns {string[]}
 */
export function listFiles(root, folder = "") {
    if (!existsSync(join(root, folder))) {
        return [];
    }
    return readdirSync(join(root, folder), { withFileTypes: true })
        .filter(({ name }) => !/^(\.|node_modules$|dist$|__pycache__$)/.test(name))
        .flatMap((entry) => {
            const path = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? listFiles(root, path) : [path];
        })
        .sort();
}

/** @param {string} path */
export function readIfExists(path) {
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}
