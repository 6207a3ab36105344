// Odoo as in production: workers, the gevent port, a proxy and a replica.
import { once } from "node:events";
import { openSync, readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { ToolError } from "../lib/command.mjs";
import { cacheFolder } from "../lib/paths.mjs";
import { LOOPBACK, freePort } from "../lib/ports.mjs";
import { start } from "../lib/processes.mjs";
import { forwardWebsockets } from "../server/websockets.mjs";
import { startReplicated } from "./replicated.mjs";

export const WORKERS = 3;

/**
 * @param {number} httpPort
 * @param {number} geventPort
 */
async function startProxy(httpPort, geventPort) {
    const proxy = createServer((incoming, outgoing) => {
        const { method, url: path, headers } = incoming;
        const upstream = request(
            { host: LOOPBACK, port: httpPort, method, path, headers, agent: false },
            (answer) => {
                outgoing.writeHead(answer.statusCode ?? 502, answer.headers);
                pipeline(answer, outgoing, () => undefined);
            },
        );
        upstream.on("error", () =>
            (outgoing.headersSent ? outgoing : outgoing.writeHead(502)).end(),
        );
        incoming.pipe(upstream);
    });
    forwardWebsockets(proxy, geventPort);
    const port = await freePort();
    await once(proxy.listen(port, LOOPBACK), "listening");
    return port;
}

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {string} database
 */
export async function deploy(odoo, database) {
    const postgres = await startReplicated(odoo.cluster.connection, database);
    const [httpPort, geventPort] = [await freePort(), await freePort()];
    const options = odoo.spawnOptions({ database, port: httpPort });
    Object.assign(options.env, {
        PGPORT: String(postgres.ports.primary),
        PGPASSWORD: postgres.password,
    });
    const logFile = join(cacheFolder("logs"), "bench_load.log");
    const log = openSync(logFile, "w");
    const args = [
        `--workers=${WORKERS}`,
        `--gevent-port=${geventPort}`,
        "--max-cron-threads=1",
        `--db_replica_host=${LOOPBACK}`,
        `--db_replica_port=${postgres.ports.replica}`,
    ];
    const server = start(odoo.python, [odoo.script, ...args], {
        ...options,
        stdio: ["ignore", log, log],
    });
    const port = await startProxy(httpPort, geventPort);
    for (let attempt = 0; !(await fetch(`http://${LOOPBACK}:${port}/web/health`)).ok; attempt++) {
        if (attempt > 120) {
            throw new ToolError(`Odoo did not start. Its log: ${logFile}`);
        }
        await sleep(500);
    }
    const odooLog = () => readFileSync(logFile, "utf8");
    return {
        port,
        postgres,
        odooLog,
        stop: server.stop,
        killWorker() {
            const workers = [...odooLog().matchAll(/Worker WorkerHTTP \((\d+)\) alive/g)];
            process.kill(Number(workers.at(-1)?.[1]), "SIGKILL");
        },
    };
}
