// npm run pytest -- ARGS: the Python tests under pytest-odoo, on a throwaway database.
import { chosenTemplate } from "./database/templates.mjs";
import { createThrowawayDatabase } from "./database/throwaway.mjs";
import { runCommand } from "./lib/command.mjs";
import { ADDON } from "./lib/paths.mjs";
import { runInTerminal } from "./lib/processes.mjs";
import { step } from "./lib/steps.mjs";
import { ensureChromium } from "./setup/chromium.mjs";
import { Odoo } from "./setup/odoo.mjs";
import { databasesOf, takeInventory } from "./suites/inventory.mjs";
import { pytestArgs } from "./suites/pytest_runner.mjs";

runCommand(async () => {
    const kind = chosenTemplate();
    const odoo = await Odoo.setUp();
    const { tests } = await takeInventory(odoo);
    const extraPath = await ensureChromium();
    const database = await createThrowawayDatabase(odoo, kind);
    await step("Installing Owlboard", () => odoo.runTask(database, [`--init=${ADDON}`]));
    const args = pytestArgs(tests.filter((test) => databasesOf(test).includes(kind)));
    const options = odoo.spawnOptions({ database, extraPath });
    return runInTerminal(odoo.python, [...args, ...process.argv.slice(2)], options);
});
