import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../lib/paths.mjs";
import { remove } from "../lib/steps.mjs";

const KEEP_MS = 3 * 24 * 3600 * 1000;

/** A new folder for one test run's logs and screenshots. Old ones are deleted. */
export function createLogFolder() {
    const parent = cacheFolder("logs", "tests");
    for (const folder of readdirSync(parent).map((name) => join(parent, name))) {
        const modified = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        if (modified < Date.now() - KEEP_MS) {
            remove(folder);
        }
    }
    const time = new Date().toLocaleString("sv").replace(" ", "-").replaceAll(":", "");
    return cacheFolder("logs", "tests", `${time}-${process.pid}`);
}
