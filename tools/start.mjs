// npm start [-- ARGS]: sets everything up, then serves Odoo with demo data and the addon.
import { chosenDatabase, ensureNamedDatabase } from "./database/named_database.mjs";
import { runCommand } from "./lib/command.mjs";
import { freePort } from "./lib/ports.mjs";
import { step } from "./lib/steps.mjs";
import { announce, preferredPort, serve } from "./server/web_server.mjs";
import { Odoo } from "./setup/odoo.mjs";

runCommand(async () => {
    const database = chosenDatabase();
    const preferred = preferredPort();
    const odoo = await Odoo.setUp();
    const { build } = await import("./build/project.mjs");
    await build(odoo.source.addons);
    await ensureNamedDatabase(odoo, database, { seed: true });
    const port = await freePort(preferred);
    const args = process.argv.slice(2);
    const server = await step("Starting Odoo", () => serve(odoo, database, port, args));
    announce(database, port);
    return server.exited;
});
