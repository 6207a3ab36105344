import { spawn } from "node:child_process";
import { accessSync, closeSync, constants, openSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ToolError, isEnding, leaveInterruptToChild, trackChild } from "./command.mjs";

/** @typedef {import("node:child_process").SpawnOptions} SpawnOptions */
/**
 * @typedef {object} Running
 * @property {import("node:child_process").ChildProcess} child
 * @property {Promise<number>} exited never settles once the command is ending, so that an
 *     interrupted step goes no further
 * @property {() => Promise<void>} stop
 */

const GRACE_MS = 5000;

export const isRoot = () => process.getuid?.() === 0;

/** @param {string} name */
export function findProgram(name, folders = (process.env.PATH ?? "").split(delimiter)) {
    return folders
        .map((folder) => join(folder, name))
        .find((path) => {
            try {
                accessSync(path, constants.X_OK);
                return true;
            } catch {
                return false;
            }
        });
}

/**
 * @param {number} pid negative for a process group
 * @param {NodeJS.Signals} signal
 */
export function signalIfAlive(pid, signal) {
    try {
        process.kill(pid, signal);
    } catch {
        // It has ended by itself.
    }
}

/**
 * Starts a program that ends with this command at the latest. By default it gets a process group
 * of its own, so that its children, such as Chromium, end with it.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} options
 * @returns {Running}
 */
export function start(program, args, { detached = true, ...options }) {
    if (isEnding()) {
        throw new ToolError("Interrupted.");
    }
    const child = spawn(program, args, { detached, ...options });
    /** @param {NodeJS.Signals} name */
    const signal = (name) => child.pid && signalIfAlive(detached ? -child.pid : child.pid, name);
    if (detached) {
        child.once("exit", () => signal("SIGKILL"));
    }
    const closed = new Promise((resolve) => child.once("close", resolve));
    const stop = async () => {
        if (child.exitCode === null && child.signalCode === null) {
            signal("SIGTERM");
            const timer = setTimeout(() => signal("SIGKILL"), GRACE_MS);
            await closed;
            clearTimeout(timer);
        }
    };
    const untrack = trackChild(stop);
    /** @type {Promise<number>} */
    const exited = new Promise((resolve, reject) => {
        child.once("error", ({ message }) => reject(new ToolError(`${program}: ${message}`)));
        child.once("close", (exitCode) => {
            untrack();
            if (!isEnding()) {
                resolve(exitCode ?? 1);
            }
        });
    });
    return { child, exited, stop };
}

/**
 * Runs a program to its end and gives what it printed.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions & {input?: string}} [options]
 */
export async function capture(program, args, { input, ...options } = {}) {
    const { child, exited } = start(program, args, options);
    let stdout = "";
    let output = "";
    child.stdout?.setEncoding("utf8").on("data", (/** @type {string} */ text) => {
        stdout += text;
        output += text;
    });
    child.stderr?.setEncoding("utf8").on("data", (/** @type {string} */ text) => (output += text));
    // A program that ends without reading its input is judged by its exit code.
    child.stdin?.on("error", () => child.stdin?.destroy()).end(input);
    return { exitCode: await exited, stdout, output };
}

/**
 * Like `capture`, for a program that must succeed.
 * @param {Parameters<typeof capture>} parameters
 */
export async function run(...parameters) {
    const { exitCode, stdout, output } = await capture(...parameters);
    if (exitCode !== 0) {
        const [program, args] = parameters;
        throw new ToolError(`${[program, ...args].join(" ")} failed:\n${lastLines(output)}`);
    }
    return stdout.trim();
}

/**
 * Runs a program with its output in a file, which can be followed meanwhile.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions & {logFile: string}} options
 */
export async function runLogged(program, args, { logFile, ...options }) {
    const log = openSync(logFile, "w");
    try {
        const exitCode = await start(program, args, { ...options, stdio: ["ignore", log, log] })
            .exited;
        return { exitCode, output: readFileSync(logFile, "utf8") };
    } finally {
        closeSync(log);
    }
}

/**
 * Hands the terminal to a program, and gives its exit code.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} options
 */
export async function runInTerminal(program, args, options) {
    const interactive = Boolean(process.stdin.isTTY);
    leaveInterruptToChild(interactive);
    try {
        return await start(program, args, { ...options, stdio: "inherit", detached: !interactive })
            .exited;
    } finally {
        leaveInterruptToChild(false);
    }
}

/** @param {string} text */
export function lastLines(text, count = 30) {
    return text.trimEnd().split("\n").slice(-count).join("\n");
}
