import { setTimeout as sleep } from "node:timers/promises";
import { ToolError } from "../lib/command.mjs";
import { LOOPBACK } from "../lib/ports.mjs";
import { start } from "../lib/processes.mjs";

const DEFAULT_PORT = 8069;
// Without scheduled actions, demo data sends no mail and calls no outside service.
const QUIET = ["--log-level=warn", "--max-cron-threads=0"];

export function preferredPort() {
    const port = Number(process.env.OWLBOARD_PORT || DEFAULT_PORT);
    if (!Number.isInteger(port) || port < 1 || port > 65535) {
        throw new ToolError("OWLBOARD_PORT must be a number from 1 to 65535.");
    }
    return port;
}

/** @param {number} port */
const answers = (port) =>
    fetch(`http://${LOOPBACK}:${port}/web/login`).then(
        async (response) => Boolean(await response.text()) && response.ok,
        () => false,
    );

/**
 * Starts Odoo's web server, and waits until it can show its login page.
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {string} database
 * @param {number} port
 * @param {string[]} args
 */
export async function serve(odoo, database, port, args) {
    const server = start(odoo.python, [odoo.script, ...QUIET, ...args, `--http-port=${port}`], {
        ...odoo.spawnOptions({ database }),
        stdio: ["ignore", "inherit", "inherit"],
    });
    let ended = false;
    void server.exited.then(() => (ended = true));
    for (let attempt = 1; !(await answers(port)); attempt++) {
        if (ended || attempt > 240) {
            await server.stop();
            throw new ToolError("Odoo did not start. Its reason is above.");
        }
        await sleep(500);
    }
    return server;
}

/**
 * @param {string} database
 * @param {number} port
 */
export function announce(database, port) {
    console.log(`
Owlboard is running:  http://${LOOPBACK}:${port}/odoo/owlboard
Login: admin    Password: admin    Database: ${database}
Press Ctrl-C to stop.
`);
}
