// Locks between commands. The kernel holds them (flock), so a killed command leaves none behind.
// Node has no flock: Python takes it on a descriptor that we share with it, and that outlives it.
import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cacheFolder } from "./paths.mjs";
import { systemPython } from "./system_python.mjs";

/** @typedef {{descriptor: number, release: () => void}} Lock */

const BUSY = 75;
const FLOCK = `import fcntl, sys
try: fcntl.flock(3, getattr(fcntl, sys.argv[1]) | fcntl.LOCK_NB)
except BlockingIOError: sys.exit(${BUSY})`;

/** @param {string} name */
export const lockFile = (name) => join(cacheFolder("locks"), name);

/**
 * @param {string} name
 * @returns {Lock | undefined} nothing if someone else holds it
 */
export function tryLock(name, { shared = false } = {}) {
    const descriptor = openSync(lockFile(name), "a");
    const { status, signal, stderr } = spawnSync(
        systemPython().path,
        ["-I", "-S", "-c", FLOCK, shared ? "LOCK_SH" : "LOCK_EX"],
        { stdio: ["ignore", "ignore", "pipe", descriptor], encoding: "utf8" },
    );
    if (status === 0) {
        return { descriptor, release: () => closeSync(descriptor) };
    }
    closeSync(descriptor);
    if (signal) {
        // Ctrl-C reached the helper too, and cleaning up still needs a true answer.
        return tryLock(name, { shared });
    }
    if (status !== BUSY) {
        throw new Error(`Could not lock ${lockFile(name)}: ${stderr}`);
    }
    return undefined;
}

/** @param {string} name */
export function isLocked(name) {
    const held = tryLock(name);
    held?.release();
    return !held;
}

/** @param {string} name */
export async function lock(name, { shared = false } = {}) {
    for (let attempt = 1; ; attempt++) {
        const held = tryLock(name, { shared });
        if (held) {
            return held;
        }
        if (attempt === 10) {
            console.error(`Waiting for a step under way (${name})`);
        }
        await sleep(Math.min(attempt * 50, 1000));
    }
}

/**
 * @template T
 * @param {string} name
 * @param {() => T | Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(name, work) {
    const held = await lock(name);
    try {
        return await work();
    } finally {
        held.release();
    }
}
