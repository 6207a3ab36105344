// Creates, starts and stops the private PostgreSQL server. The caller holds the cluster's lock.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, chownSync, closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ToolError } from "../lib/command.mjs";
import { readIfExists } from "../lib/files.mjs";
import { isLocked, lock } from "../lib/locks.mjs";
import { CACHE, cacheFolder } from "../lib/paths.mjs";
import { LOOPBACK, freePort } from "../lib/ports.mjs";
import { isRoot, lastLines, run, signalIfAlive } from "../lib/processes.mjs";
import { ensureFolder, isReady, remove } from "../lib/steps.mjs";
import { ensurePostgresBinaries } from "../setup/postgres_binaries.mjs";

/** @typedef {{host: string, port: number, user: string, password: string}} Connection */

const FOLDER = join(CACHE, "postgres");
const PASSWORD_FILE = join(FOLDER, "password");
const PID_FILE = join(FOLDER, "data", "postmaster.pid");
const USER = "owlboard";
const NOBODY = 65534;
// The server's processes inherit this lock, so it tells whether they live. A pid file cannot:
// after a hard kill, its pid may be another process's.
const ALIVE_LOCK = "postgres-alive";
const START_TIMEOUT_MS = 180_000;
const SETTINGS = [
    `listen_addresses=${LOOPBACK}`,
    "unix_socket_directories=",
    "max_connections=300",
    "shared_buffers=256MB",
    "synchronous_commit=off",
];

// PostgreSQL refuses to run as root, and `nobody` cannot walk through root's home to the cache.
// So it is handed the open folder as descriptor 3, and no permission has to be loosened.
const FOLDER_FOR_SERVER = isRoot() ? "/proc/self/fd/3" : FOLDER;
const SERVER_PROCESS = {
    cwd: "/",
    env: { PATH: process.env.PATH, LC_ALL: "C" },
    ...(isRoot() && { uid: NOBODY, gid: NOBODY }),
};

/** @param {string} binaries */
async function createCluster(binaries) {
    chmodSync(FOLDER, 0o700);
    writeFileSync(PASSWORD_FILE, randomBytes(24).toString("hex"), { mode: 0o600 });
    if (isRoot()) {
        chownSync(FOLDER, NOBODY, NOBODY);
        chownSync(PASSWORD_FILE, NOBODY, NOBODY);
    }
    const options = [
        `--pgdata=${FOLDER_FOR_SERVER}/data`,
        `--pwfile=${FOLDER_FOR_SERVER}/password`,
        `--username=${USER}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--lc-collate=C",
        // Without it, ILIKE would not fold the case of accented letters.
        `--lc-ctype=${process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8"}`,
    ];
    const folder = openSync(FOLDER, "r");
    await run(join(binaries, "initdb"), options, {
        ...SERVER_PROCESS,
        stdio: ["ignore", "pipe", "pipe", folder],
    }).finally(() => closeSync(folder));
}

function readPidFile() {
    const lines = (readIfExists(PID_FILE) ?? "").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
}

/** @param {string} logFile */
async function launch(logFile) {
    const version = isReady(FOLDER) ? readIfExists(join(FOLDER, "data", "PG_VERSION")) : undefined;
    const binaries = await ensurePostgresBinaries(version ? Number(version) : undefined);
    await ensureFolder(FOLDER, "Creating a PostgreSQL cluster", () => createCluster(binaries));
    const settings = [...SETTINGS, `port=${await freePort()}`].flatMap((line) => ["-c", line]);
    const alive = await lock(ALIVE_LOCK);
    remove(PID_FILE);
    const log = openSync(logFile, "w");
    const folder = openSync(FOLDER, "r");
    // Not one of this command's children: other commands may go on using it.
    spawn(join(binaries, "postgres"), ["-D", `${FOLDER_FOR_SERVER}/data`, ...settings], {
        ...SERVER_PROCESS,
        detached: true,
        stdio: ["ignore", log, log, folder, alive.descriptor],
    }).unref();
    [log, folder, alive.descriptor].forEach((descriptor) => closeSync(descriptor));
}

/**
 * Starts the server, unless it is running.
 * @returns {Promise<Connection>}
 */
export async function startServer() {
    const logFile = join(cacheFolder("logs"), "postgres.log");
    const deadline = Date.now() + START_TIMEOUT_MS;
    let launched = false;
    while (Date.now() < deadline) {
        if (!isLocked(ALIVE_LOCK)) {
            if (launched) {
                break;
            }
            await launch(logFile);
            launched = true;
        }
        const { port, ready } = readPidFile();
        if (ready) {
            const password = readFileSync(PASSWORD_FILE, "utf8");
            return { host: LOOPBACK, port, user: USER, password };
        }
        await sleep(50);
    }
    throw new ToolError(`PostgreSQL did not start:\n${lastLines(readIfExists(logFile) ?? "")}`);
}

export async function stopServer() {
    while (isLocked(ALIVE_LOCK)) {
        const { pid } = readPidFile();
        if (pid > 0) {
            signalIfAlive(pid, "SIGINT");
        }
        await sleep(100);
    }
}
