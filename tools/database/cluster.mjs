// All commands share one cluster: the first to need it starts it, and the last to end stops it.
import { cpSync, existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { onExit } from "../lib/command.mjs";
import { isLocked, lock, withLock } from "../lib/locks.mjs";
import { cacheFolder } from "../lib/paths.mjs";
import { remove } from "../lib/steps.mjs";
import { startServer, stopServer } from "./postgres_server.mjs";

const CONTROL_LOCK = "postgres-control";
const USERS_LOCK = "postgres-users";

/** @param {string} database */
const filestore = (database) => join(cacheFolder("data", "filestore"), database);

/** Odoo's databases, each handled together with its filestore. */
export class Cluster {
    /** @param {import("./postgres_server.mjs").Connection} connection */
    constructor(connection) {
        this.connection = connection;
    }

    static async join() {
        const control = await lock(CONTROL_LOCK);
        const membership = await lock(USERS_LOCK, { shared: true });
        let holdsControl = true;
        const leave = async () => {
            membership.release();
            if (!isLocked(USERS_LOCK)) {
                await stopServer();
            }
        };
        // Ctrl-C may come while the server is starting, and the lock is still ours.
        onExit(() => (holdsControl ? leave() : withLock(CONTROL_LOCK, leave)));
        const connection = await startServer();
        holdsControl = false;
        control.release();
        return new Cluster(connection);
    }

    /**
     * @param {string} statement
     * @returns {Promise<Record<string, string | null>[]>}
     */
    async #query(statement, database = "postgres") {
        const { Client } = await import("pg");
        const client = new Client({ ...this.connection, database, ssl: false });
        await client.connect();
        try {
            /** @type {import("pg").QueryResult<Record<string, string | null>>} */
            const { rows } = await client.query(statement);
            return rows;
        } finally {
            await client.end();
        }
    }

    /**
     * Else an administrator's first login makes Odoo look the demo company up on the internet.
     * @param {string} name
     */
    async keepOffline(name) {
        await this.#query(
            `DO $$ BEGIN
                UPDATE res_company SET iap_enrich_auto_done = TRUE WHERE iap_enrich_auto_done IS NOT TRUE;
            EXCEPTION WHEN undefined_column OR undefined_table THEN NULL; END $$`,
            name,
        );
    }

    /** @returns {Promise<Map<string, string>>} each database's name, with its note */
    async list() {
        const rows = await this.#query(
            "SELECT datname, shobj_description(oid, 'pg_database') AS note FROM pg_database",
        );
        return new Map(rows.map(({ datname, note }) => [datname ?? "", note ?? ""]));
    }

    /**
     * @param {string} name
     * @param {string} note
     */
    async setNote(name, note) {
        await this.#query(`COMMENT ON DATABASE ${quote(name)} IS ${quote(note, "'")}`);
    }

    /**
     * The files go first, so that a database that exists is whole.
     * @param {string} source
     * @param {string} name
     */
    async copy(source, name) {
        remove(filestore(name));
        if (existsSync(filestore(source))) {
            cpSync(filestore(source), filestore(name), { recursive: true });
        }
        await this.#query(`CREATE DATABASE ${quote(name)} TEMPLATE ${quote(source)}`);
    }

    /**
     * @param {string} source
     * @param {string} name
     */
    async rename(source, name) {
        remove(filestore(name));
        renameSync(filestore(source), filestore(name));
        await this.#query(`ALTER DATABASE ${quote(source)} RENAME TO ${quote(name)}`);
    }

    /** @param {string} name */
    async drop(name) {
        await this.#query(`DROP DATABASE IF EXISTS ${quote(name)} WITH (FORCE)`);
        remove(filestore(name));
    }
}

/** @param {string} text */
function quote(text, mark = '"') {
    return mark + text.replaceAll(mark, mark + mark) + mark;
}
