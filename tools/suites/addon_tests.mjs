// The addon's tests (Python, Hoot and tours) on their databases, two at a time.
import { createLogFolder } from "../checks/log_folder.mjs";
import { verdict } from "../checks/report.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { listFiles } from "../lib/files.mjs";
import { ADDON, EXAMPLE, ROOT } from "../lib/paths.mjs";
import { step } from "../lib/steps.mjs";
import { ensureChromium } from "../setup/chromium.mjs";
import { Odoo } from "../setup/odoo.mjs";
import { databasesOf, inventoryProblems, QUICK, selectTests, takeInventory } from "./inventory.mjs";
import { runOdooTests } from "./odoo_runner.mjs";
import { runPytest, sampleOf } from "./pytest_runner.mjs";

/** @typedef {import("../checks/report.mjs").Report} Report */

/**
 * @param {Report} report
 * @param {import("./odoo_runner.mjs").Session} session
 * @param {import("../database/templates.mjs").TemplateKind} kind
 * @param {import("./inventory.mjs").PythonTest[]} tests
 * @param {{odoo: boolean, pytest: boolean}} runners
 */
async function testOnDatabase(report, session, kind, tests, runners) {
    if (!tests.length || !(runners.odoo || runners.pytest)) {
        return;
    }
    const database = await createThrowawayDatabase(session.odoo, kind);
    // The other database shows that nothing rests on the example.
    const addons = kind === "mail" ? [ADDON, EXAMPLE] : [ADDON];
    if (runners.odoo) {
        await report.run(`odoo on ${kind}`, () =>
            step(`Testing on the ${kind} database`, () =>
                runOdooTests(session, database, tests, addons),
            ),
        );
    } else {
        await session.odoo.runTask(database, [`--init=${ADDON}`]);
    }
    if (runners.pytest) {
        await report.run("pytest", () => runPytest(session, database, sampleOf(tests)));
    }
}

/**
 * @param {Report} report
 * @param {string} filter empty for all
 */
export async function runAddonTests(report, filter) {
    const odoo = await Odoo.setUp();
    const inventory = await takeInventory(odoo);
    if (["", "python", QUICK].includes(filter)) {
        const problems = inventoryProblems(inventory, listFiles(ROOT));
        await report.run("inventory", () => verdict("Some tests would not run", problems));
    }
    const pytestOnly = filter === "pytest";
    const { tests, hootFilter } = selectTests(inventory.tests, pytestOnly ? "python" : filter);
    if (!tests.length) {
        await report.run("selection", () => verdict("No test", [`Nothing matches "${filter}".`]));
        return;
    }
    const needsBrowser = tests.some(({ browser }) => browser);
    if (needsBrowser && filter) {
        // A full run checks for drift instead, so that it tests what is committed.
        const { build } = await import("../build/project.mjs");
        await build(odoo.source.addons);
    }
    const browserPath = needsBrowser ? await ensureChromium() : undefined;
    const logFolder = createLogFolder();
    console.error(`Logs: ${logFolder}`);
    const session = { odoo, allTests: inventory.tests, logFolder, hootFilter, browserPath };
    const most = filter === QUICK ? 1 : undefined;
    /** @param {import("../database/templates.mjs").TemplateKind} kind */
    const on = (kind) => tests.filter((test) => databasesOf(test).slice(0, most).includes(kind));
    const odooOnly = { odoo: !pytestOnly, pytest: false };
    await Promise.all([
        testOnDatabase(report, session, "mail", on("mail"), odooOnly).then(() =>
            testOnDatabase(report, session, "all_apps", on("all_apps"), odooOnly),
        ),
        testOnDatabase(report, session, "apps", on("apps"), {
            odoo: !pytestOnly,
            pytest: pytestOnly || !filter,
        }),
    ]);
}
