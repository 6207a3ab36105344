// npm run odoo -- ARGS: Odoo's own command line, with the addon and the database set up.
import { chosenDatabase, ensureNamedDatabase } from "./database/named_database.mjs";
import { runCommand } from "./lib/command.mjs";
import { freePort } from "./lib/ports.mjs";
import { runInTerminal } from "./lib/processes.mjs";
import { Odoo } from "./setup/odoo.mjs";

const NAMES_A_DATABASE = /^(-d|--database(=|$))/;
const INSTALLS_MODULES = /^(-[iu]|--(init|update)(=|$))/;
const NEEDS_NO_DATABASE = /^(db|help|scaffold|upgrade_code)$/;
const ASKS_FOR_HELP = /^(-h|--help|--version)$/;

runCommand(async () => {
    const args = process.argv.slice(2);
    /** @param {RegExp} pattern */
    const given = (pattern) => args.some((arg) => pattern.test(arg));
    const database =
        given(NAMES_A_DATABASE) || given(ASKS_FOR_HELP) || NEEDS_NO_DATABASE.test(args[0] ?? "")
            ? undefined
            : chosenDatabase();
    const odoo = await Odoo.setUp();
    if (database) {
        await ensureNamedDatabase(odoo, database, { install: !given(INSTALLS_MODULES) });
    }
    const options = odoo.spawnOptions({ database, port: await freePort(8069) });
    return runInTerminal(odoo.python, [odoo.script, ...args], options);
});
