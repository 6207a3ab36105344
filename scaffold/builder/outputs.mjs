import { mkdirSync, readdirSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readIfExists } from "./files.mjs";

/**
 * @param {string} root
 * @param {Map<string, string>} outputs
 * @param {string[]} present what earlier builds have written
 */
export function differences(root, outputs, present) {
    return [...new Set([...outputs.keys(), ...present])].filter(
        (path) => readIfExists(join(root, path)) !== outputs.get(path),
    );
}

/**
 * Files that are current keep their date, on which Odoo's cache of bundles depends.
 * @param {Parameters<typeof differences>} parameters
 * @returns {string[]} the files written or removed
 */
export function writeOutputs(...parameters) {
    const [root, outputs] = parameters;
    const changed = differences(...parameters);
    for (const path of changed) {
        const file = join(root, path);
        const content = outputs.get(path);
        if (content === undefined) {
            rmSync(file, { force: true });
            for (
                let folder = dirname(file);
                !readdirSync(folder).length;
                folder = dirname(folder)
            ) {
                rmdirSync(folder);
            }
        } else {
            mkdirSync(dirname(file), { recursive: true });
            writeFileSync(file, content);
        }
    }
    return changed;
}
