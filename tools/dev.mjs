// npm run dev [-- ARGS]: `npm start` that follows the checkout. A change in src/ is built, one on
// the server's side upgrades the addon and restarts Odoo, and open pages then reload.
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chosenDatabase, ensureNamedDatabase, isServerFile } from "./database/named_database.mjs";
import { describeError, isEnding, runCommand } from "./lib/command.mjs";
import { listFiles } from "./lib/files.mjs";
import { ROOT } from "./lib/paths.mjs";
import { freePort } from "./lib/ports.mjs";
import { step } from "./lib/steps.mjs";
import { startReloadProxy } from "./server/reload_proxy.mjs";
import { announce, preferredPort, serve } from "./server/web_server.mjs";
import { Odoo } from "./setup/odoo.mjs";

const POLL_MS = 300;

/**
 * Polled: a few hundred files are cheap, and no editor's way of saving escapes it.
 * @param {(path: string) => boolean} watched
 * @returns {() => boolean} whether the files changed since the last call; true at first
 */
function watch(watched) {
    /** @type {string | undefined} */
    let seen;
    /** @param {string} path */
    const stamp = (path) => [path, statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs];
    return () => {
        const previous = seen;
        seen = listFiles(ROOT).filter(watched).map(stamp).join();
        return seen !== previous;
    };
}

runCommand(async () => {
    const database = chosenDatabase();
    const preferred = preferredPort();
    const odoo = await Odoo.setUp();
    const { build } = await import("./build/project.mjs");
    const [port, odooPort] = [await freePort(preferred), await freePort()];
    const { reloadPages } = await startReloadProxy(port, odooPort);
    // With it, Odoo looks at the asset files again for each page.
    const args = ["--dev=xml", ...process.argv.slice(2)];
    /** @type {import("./lib/processes.mjs").Running | undefined} */
    let server;

    const rebuild = async () => {
        const changed = await build(odoo.source.addons);
        console.log(`Built static/ (files changed: ${changed.length})`);
    };
    const restart = async () => {
        await server?.stop();
        await ensureNamedDatabase(odoo, database, { seed: true });
        server = await step("Starting Odoo", () => serve(odoo, database, odooPort, args));
        announce(database, port);
    };
    const tasks = [
        { hasChanged: watch((path) => path.startsWith("src/")), run: rebuild },
        { hasChanged: watch(isServerFile), run: restart },
    ];
    while (!isEnding()) {
        for (const { hasChanged, run } of tasks) {
            if (hasChanged()) {
                await run().then(reloadPages, (error) => {
                    console.error(`${describeError(error)}\nWaiting for a change.`);
                });
            }
        }
        await sleep(POLL_MS);
    }
});
