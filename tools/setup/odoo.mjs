import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Cluster } from "../database/cluster.mjs";
import { ToolError } from "../lib/command.mjs";
import { ADDON, ROOT, cacheFolder, checkoutFolder } from "../lib/paths.mjs";
import { LOOPBACK } from "../lib/ports.mjs";
import { lastLines, run, runLogged } from "../lib/processes.mjs";
import { ensureNodePackages } from "./node_packages.mjs";
import { ensureOdooSource } from "./odoo_source.mjs";
import { ensureVenv } from "./venv.mjs";

/** An addons path in which this checkout, whatever its folder's name, is the addon. */
export function linkAddon() {
    const addonsPath = checkoutFolder("addons");
    const link = join(addonsPath, ADDON);
    try {
        symlinkSync(ROOT, link);
    } catch (error) {
        if (!existsSync(link)) {
            throw error;
        }
    }
    return addonsPath;
}

/** Odoo, ready to run with this checkout and the private cluster. */
export class Odoo {
    /**
     * @param {string} python
     * @param {import("./odoo_source.mjs").OdooSource} source
     * @param {Cluster} cluster
     * @param {Record<string, string>} [overrides]
     */
    constructor(python, source, cluster, overrides = {}) {
        this.python = python;
        this.source = source;
        this.cluster = cluster;
        this.overrides = overrides;
    }

    /** For a server. With workers, Odoo runs its own script again, which `-m odoo` does not allow. */
    get script() {
        const path = join(checkoutFolder(), "odoo-bin");
        if (!existsSync(path)) {
            writeFileSync(path, "import odoo.cli\nodoo.cli.main()\n");
        }
        return path;
    }

    /** @param {Record<string, string>} variables in place of those that it would get */
    withEnvironment(variables) {
        return new Odoo(this.python, this.source, this.cluster, variables);
    }

    static async setUp() {
        const [python, source] = await Promise.all([
            ensureVenv(),
            ensureOdooSource(),
            ensureNodePackages(),
        ]);
        // Odoo and every PostgreSQL client obey these, and they may point at a real database.
        for (const name of Object.keys(process.env)) {
            if (/^(PG|OPENERP_|ODOO_(?!HOME$))/.test(name)) {
                delete process.env[name];
            }
        }
        return new Odoo(python, source, await Cluster.join());
    }

    /**
     * Settings go through the environment: every subcommand reads it, the command line overrides
     * it, and other users cannot read the password there.
     * @param {{database?: string, port?: number, extraPath?: string}} settings
     */
    spawnOptions({ database, port, extraPath }) {
        const { connection } = this.cluster;
        // An empty file, in place of ~/.odoorc.
        const configFile = join(cacheFolder(), "odoo.conf");
        writeFileSync(configFile, "", { flag: "a" });
        const env = {
            ...process.env,
            PATH: [extraPath, process.env.PATH].filter(Boolean).join(delimiter),
            PYTHONPATH: this.source.home,
            PYTHONUNBUFFERED: "1",
            PGHOST: connection.host,
            PGPORT: String(connection.port),
            PGUSER: connection.user,
            PGPASSWORD: connection.password,
            PGDATABASE: database,
            ODOO_RC: configFile,
            ODOO_ADDONS_PATH: `${this.source.addons},${linkAddon()},${join(ROOT, "examples")}`,
            ODOO_DATA_DIR: cacheFolder("data"),
            ODOO_HTTP_INTERFACE: LOOPBACK,
            ODOO_HTTP_PORT: port?.toString(),
            ODOO_LIST_DB: "False",
            ...this.overrides,
        };
        return { env, cwd: ROOT };
    }

    /**
     * Runs Odoo without its web server until it has loaded a database, as for an install.
     * @param {string} database
     * @param {string[]} args
     */
    async runTask(database, args) {
        const logFile = join(cacheFolder("logs"), `${database}.log`);
        const { exitCode, output } = await runLogged(
            this.python,
            ["-m", "odoo", "--stop-after-init", "--no-http", ...args],
            { ...this.spawnOptions({ database }), logFile },
        );
        if (exitCode !== 0) {
            throw new ToolError(`${lastLines(output)}\n\nOdoo failed. Its log: ${logFile}`);
        }
        return output;
    }

    /**
     * @param {string} database
     * @param {string} code run in Odoo's shell
     */
    runPython(database, code) {
        const options = { ...this.spawnOptions({ database }), input: code };
        return run(this.python, ["-m", "odoo", "shell", "--no-http"], options);
    }

    /**
     * Calls a Python function of the tools, with `env` first. It takes and gives JSON.
     * @param {string} database
     * @param {string} name such as `bench.seed.seed`
     * @param {...unknown} args
     * @returns {Promise<unknown>}
     */
    async call(database, name, ...args) {
        const code = [
            "import json",
            `from odoo.addons.${ADDON}.tools.${name.replace(/\.(\w+)$/, " import $1")} as called`,
            `print(json.dumps(called(env, *json.loads(${JSON.stringify(JSON.stringify(args))}))))`,
        ];
        const output = await this.runPython(database, code.join("\n"));
        return JSON.parse(output.split("\n").at(-1) ?? "");
    }
}
