import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { withLock } from "./locks.mjs";

const HEARTBEAT_MS = 30_000;
const READY_MARK = ".ready";

/** @param {number} startTime from `Date.now()` */
export const secondsSince = (startTime) => `${Math.round((Date.now() - startTime) / 1000)} s`;

/**
 * Shows progress on stderr, which leaves stdout to the command's own output.
 * @template T
 * @param {string} label
 * @param {() => Promise<T>} work
 */
export async function step(label, work) {
    const startTime = Date.now();
    console.error(`${label}...`);
    const heartbeat = setInterval(
        () => console.error(`${label}... ${secondsSince(startTime)}`),
        HEARTBEAT_MS,
    );
    try {
        const result = await work();
        console.error(`${label}: done in ${secondsSince(startTime)}`);
        return result;
    } finally {
        clearInterval(heartbeat);
    }
}

/** @param {string} path */
export const remove = (path) => rmSync(path, { recursive: true, force: true });

/** @param {string} folder */
export const isReady = (folder) => existsSync(join(folder, READY_MARK));

/**
 * Fills a folder once. One that an interrupted command left half-filled is started over.
 * @param {string} folder
 * @param {string} label
 * @param {() => Promise<unknown>} fill
 */
export async function ensureFolder(folder, label, fill) {
    if (isReady(folder)) {
        return;
    }
    await withLock(basename(folder), async () => {
        if (!isReady(folder)) {
            remove(folder);
            mkdirSync(folder, { recursive: true });
            await step(label, fill);
            writeFileSync(join(folder, READY_MARK), "");
        }
    });
}
