import { createHash } from "node:crypto";
import { mkdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ADDON = "web_owlboard";
export const EXAMPLE = "owlboard_library";
export const ROOT = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));
export const CACHE = resolve(
    process.env.OWLBOARD_CACHE ||
        join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "owlboard"),
);

/** @param {...(string | Buffer)} parts */
export function digest(...parts) {
    const hash = createHash("sha256");
    for (const part of parts) {
        hash.update(part).update("\0");
    }
    return hash.digest("hex").slice(0, 10);
}

/**
 * A folder of the cache, created if need be.
 * @param {...string} names
 */
export function cacheFolder(...names) {
    mkdirSync(CACHE, { recursive: true, mode: 0o700 });
    const folder = join(CACHE, ...names);
    mkdirSync(folder, { recursive: true });
    return folder;
}

/**
 * A folder of the cache that belongs to this checkout alone.
 * @param {...string} names
 */
export function checkoutFolder(...names) {
    return cacheFolder("checkouts", digest(ROOT), ...names);
}
