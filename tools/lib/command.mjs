// The life of one command: whichever way it ends, its children stop and its clean-ups run.
import { constants } from "node:os";

/** A failure that the user can mend, shown without a stack trace. */
export class ToolError extends Error {}

/** @typedef {() => unknown} Cleanup */

/** @type {Set<Cleanup>} */
const childStoppers = new Set();
/** @type {Cleanup[]} */
const cleanups = [];
let ending = false;
let childHandlesInterrupt = false;

export const isEnding = () => ending;

/** @param {Cleanup} cleanup runs after the children have stopped, latest first */
export function onExit(cleanup) {
    cleanups.push(cleanup);
}

/**
 * @param {Cleanup} stop
 * @returns {() => void} to call once the child has ended
 */
export function trackChild(stop) {
    childStoppers.add(stop);
    return () => void childStoppers.delete(stop);
}

/** @param {boolean} value true while a child, such as a Python prompt, gives Ctrl-C its meaning */
export function leaveInterruptToChild(value) {
    childHandlesInterrupt = value;
}

/** @param {unknown} error */
export function describeError(error) {
    if (error instanceof ToolError) {
        return error.message;
    }
    return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

/** @param {number} exitCode */
async function end(exitCode) {
    if (isEnding()) {
        return;
    }
    ending = true;
    await Promise.all([...childStoppers].map((stop) => stop()));
    for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
        try {
            await cleanup();
        } catch (error) {
            console.error(`Could not clean up: ${describeError(error)}`);
        }
    }
    // Writes to a pipe may still be queued.
    process.stdout.write("", () => process.exit(exitCode));
}

/** @param {unknown} error */
function fail(error) {
    if (!isEnding()) {
        console.error(`\n${describeError(error)}`);
    }
    return end(1);
}

/** @param {() => Promise<number | void>} main gives the exit code, 0 by default */
export function runCommand(main) {
    for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
        process.on(signal, () => {
            if (signal !== "SIGINT" || !childHandlesInterrupt) {
                void end(128 + constants.signals[signal]);
            }
        });
    }
    process.on("uncaughtException", (error) => void fail(error));
    main().then((exitCode) => end(exitCode ?? 0), fail);
}
