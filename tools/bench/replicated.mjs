// A PostgreSQL primary with a streaming replica, apart from the shared cluster, to be restarted.
import { randomBytes } from "node:crypto";
import { appendFileSync, chownSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfExists } from "../lib/files.mjs";
import { ToolError, onExit } from "../lib/command.mjs";
import { LOOPBACK, freePort } from "../lib/ports.mjs";
import { findProgram, isRoot, run } from "../lib/processes.mjs";
import { remove } from "../lib/steps.mjs";
import { ensurePostgresBinaries } from "../setup/postgres_binaries.mjs";

/** @typedef {"primary" | "replica"} Role */

const NOBODY = 65534;
// So that scans can be counted in the log.
const SLOW_MS = 5;

/**
 * @param {import("../database/postgres_server.mjs").Connection} source
 * @param {string} database is copied from there, under the same name
 */
export async function startReplicated(source, database) {
    const binaries = await ensurePostgresBinaries();
    if (!findProgram("pg_basebackup", [binaries])) {
        throw new ToolError("This needs PostgreSQL's own tools: sudo apt-get install postgresql");
    }
    const folder = mkdtempSync(join(tmpdir(), "owlboard-"));
    const owner = isRoot() ? { uid: NOBODY, gid: NOBODY } : {};
    const password = randomBytes(24).toString("hex");
    writeFileSync(join(folder, "password"), password);
    if (isRoot()) {
        chownSync(folder, NOBODY, NOBODY);
    }
    const ports = { primary: await freePort(), replica: await freePort() };
    const env = {
        PATH: process.env.PATH,
        PGHOST: LOOPBACK,
        PGUSER: source.user,
        PGPASSWORD: password,
    };
    /** @type {(name: string, ...args: string[]) => Promise<string>} */
    const tool = (name, ...args) => run(join(binaries, name), args, { cwd: folder, env, ...owner });
    /** @type {(role: Role, command: string) => Promise<string>} */
    const control = (role, command) =>
        tool("pg_ctl", "-D", role, "-l", `${role}.log`, "-o", `-p ${ports[role]}`, "-w", command);
    onExit(async () => {
        for (const role of Object.keys(ports)) {
            await stopAtOnce(join(folder, role));
        }
        remove(folder);
    });

    await tool(
        "initdb",
        "-D",
        "primary",
        "-U",
        source.user,
        "--pwfile=password",
        "--auth=scram-sha-256",
        "-E",
        "UTF8",
        "--locale=C",
    );
    const settings = [
        `listen_addresses = '${LOOPBACK}'`,
        "unix_socket_directories = ''",
        "shared_buffers = 256MB",
        `log_min_duration_statement = ${SLOW_MS}`,
    ];
    appendFileSync(join(folder, "primary", "postgresql.conf"), settings.join("\n") + "\n");
    await control("primary", "start");
    const primary = `--port=${ports.primary}`;
    await run(
        join(binaries, "pg_dump"),
        [`--port=${source.port}`, "-Fc", "-Z0", "-f", "dump", database],
        {
            cwd: folder,
            env: { ...env, PGPASSWORD: source.password },
            ...owner,
        },
    );
    await tool("pg_restore", primary, "--create", "-j2", "-d", "postgres", "dump");
    await tool("vacuumdb", primary, "--analyze", database);
    await tool(
        "pg_basebackup",
        primary,
        "-D",
        "replica",
        "--write-recovery-conf",
        "--checkpoint=fast",
    );
    await control("replica", "start");

    return {
        ports,
        password,
        restart: () => Promise.all([control("primary", "restart"), control("replica", "restart")]),
        /** @type {(role: Role, statement: string) => Promise<string>} */
        ask: (role, statement) =>
            tool("psql", `--port=${ports[role]}`, "-Atc", statement, database),
        /** @param {Role} role */
        log: (role) => readFileSync(join(folder, `${role}.log`), "utf8"),
    };
}

/**
 * No program can be started while a command ends.
 * @param {string} data
 */
async function stopAtOnce(data) {
    const pidFile = join(data, "postmaster.pid");
    for (let pid; (pid = parseInt(readIfExists(pidFile) ?? "")); await sleep(100)) {
        try {
            process.kill(pid, "SIGQUIT");
        } catch {
            return;
        }
    }
}
