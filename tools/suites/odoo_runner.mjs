import { join } from "node:path";
import { listFiles } from "../lib/files.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { runLogged } from "../lib/processes.mjs";
import { runsHoot, testFile } from "./inventory.mjs";
import { readOdooLog, silentHootFiles } from "./odoo_log.mjs";

/** @typedef {import("./inventory.mjs").PythonTest} PythonTest */
/**
 * @typedef {object} Session
 * @property {import("../setup/odoo.mjs").Odoo} odoo
 * @property {PythonTest[]} allTests
 * @property {string} logFolder
 * @property {string} hootFilter
 * @property {string} [browserPath]
 */

/**
 * Whole classes are named as such, which keeps the command line short.
 * @param {PythonTest[]} tests
 * @param {PythonTest[]} allTests
 */
function testTags(tests, allTests) {
    /** @param {PythonTest} test */
    const classTag = (test) => `*/${ADDON}/${testFile(test)}:${test.className}`;
    const partial = new Set(allTests.filter((test) => !tests.includes(test)).map(classTag));
    const tags = tests.map((test) =>
        partial.has(classTag(test)) ? `${classTag(test)}.${test.method}` : classTag(test),
    );
    return [...new Set(tags)].join(",");
}

/**
 * @param {string[]} hootNames
 * @param {string} filter
 */
function missingHootTests(hootNames, filter) {
    if (!hootNames.length) {
        return [filter ? `No test matches "${filter}"` : "Hoot ran no test"];
    }
    const silent = filter ? [] : silentHootFiles(hootNames, listFiles(ROOT, "src"));
    return silent.map((path) => `${path} ran no test. Is it in web.assets_unit_tests?`);
}

/**
 * Installs the addons in a database and runs tests there, with Odoo's runner.
 * @param {Session} session
 * @param {string} database
 * @param {PythonTest[]} tests
 * @param {string[]} addons
 * @returns {Promise<import("../checks/report.mjs").Outcome>}
 */
export async function runOdooTests(session, database, tests, addons) {
    const { odoo, allTests, logFolder, hootFilter, browserPath } = session;
    const logFile = join(logFolder, `${database}.log`);
    const args = [
        `--init=${addons.join()}`,
        `--test-tags=${testTags(tests, allTests)}`,
        `--screenshots=${logFolder}`,
        "--max-cron-threads=0",
        "--stop-after-init",
    ];
    const { env, cwd } = odoo.spawnOptions({
        database,
        port: await freePort(),
        extraPath: browserPath,
    });
    const { exitCode, output } = await runLogged(odoo.python, ["-m", "odoo", ...args], {
        env: { ...env, OWLBOARD_HOOT_FILTER: hootFilter },
        cwd,
        logFile,
    });
    const { hootNames, ...outcome } = readOdooLog(output, exitCode, tests);
    if (tests.some(runsHoot) && !outcome.failures.length) {
        outcome.failures = missingHootTests(hootNames, hootFilter).map((title) => ({ title }));
    }
    return { ...outcome, logFile };
}
