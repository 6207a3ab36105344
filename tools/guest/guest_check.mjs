// Odoo's own tests, on two databases that differ by the addon alone.
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createLogFolder } from "../checks/log_folder.mjs";
import { today } from "../database/templates.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { ToolError } from "../lib/command.mjs";
import { ADDON, ROOT, cacheFolder, digest } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { lastLines, runLogged } from "../lib/processes.mjs";
import { step } from "../lib/steps.mjs";
import { Odoo } from "../setup/odoo.mjs";
import { compareOutcomes, expectedFailures } from "./comparison.mjs";

const MODULES = ["base", "web", "mail", "hr", "crm", "project", "sale", "calendar"];
const RUNNER = join(ROOT, "tools/guest/run_tests.py");
const MANUAL = join(ROOT, "docs/reference/guest.md");

/**
 * @param {Odoo} odoo
 * @param {string} tags
 * @param {string} stem of the log and the results
 * @param {string} [addon]
 * @returns {Promise<string>} the results' file
 */
async function runTests(odoo, tags, stem, addon) {
    const database = await createThrowawayDatabase(odoo, "guest");
    if (addon) {
        await odoo.runTask(database, [`--init=${addon}`]);
    }
    const [results, logFile] = [`${stem}.json`, `${stem}.log`];
    const args = [`--test-tags=${tags}`, "--max-cron-threads=0", "--stop-after-init"];
    const { output } = await runLogged(odoo.python, [RUNNER, results, ...args], {
        ...odoo.spawnOptions({ database, port: await freePort() }),
        logFile,
    });
    if (!existsSync(results)) {
        throw new ToolError(`${lastLines(output)}\n\nOdoo did not finish. Its log: ${logFile}`);
    }
    return results;
}

/**
 * No change to the addon alters this side, but Odoo's tests depend on the date.
 * @param {Odoo} odoo
 * @param {string} tags
 * @param {string} logFolder
 */
async function resultsAlone(odoo, tags, logFolder) {
    const key = digest(odoo.source.key, readFileSync(RUNNER), tags, today());
    const kept = join(cacheFolder("guest"), `${key}.json`);
    if (!existsSync(kept)) {
        copyFileSync(await runTests(odoo, tags, join(logFolder, "without")), kept);
    }
    return kept;
}

/** @param {string} file */
function readOutcomes(file) {
    /** @type {unknown} */
    const outcomes = JSON.parse(readFileSync(file, "utf8"));
    return /** @type {import("./comparison.mjs").Outcomes} */ (outcomes);
}

async function compare() {
    const tags = process.env.OWLBOARD_GUEST_TAGS || MODULES.map((name) => `/${name}`).join();
    const odoo = await Odoo.setUp();
    const logFolder = createLogFolder();
    console.error(`Logs: ${logFolder}`);
    const [alone, hosting] = await Promise.all([
        resultsAlone(odoo, tags, logFolder),
        runTests(odoo, tags, join(logFolder, "with"), ADDON),
    ]);
    const expected = expectedFailures(readFileSync(MANUAL, "utf8"));
    return {
        ...compareOutcomes(readOutcomes(alone), readOutcomes(hosting), expected),
        logFile: join(logFolder, "with.log"),
    };
}

export const GUEST_CHECK = {
    name: "guest",
    stage: "guest",
    run: () => step("Running Odoo's tests with and without the addon", compare),
};
