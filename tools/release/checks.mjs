// The checks that take a served Odoo from outside, as an integrator does.
import { launchBrowser } from "../browser/pages.mjs";
import { describeError, isEnding } from "../lib/command.mjs";
import { step } from "../lib/steps.mjs";
import { Odoo } from "../setup/odoo.mjs";
import { installChecks } from "./install_checks.mjs";
import { lifeCycleChecks } from "./life_cycle_checks.mjs";
import { scaffoldChecks } from "./scaffold_checks.mjs";
import { screenChecks } from "./screen_checks.mjs";
import { translationChecks } from "./translations.mjs";

/** @param {typeof installChecks} suite */
async function runSuite(suite) {
    const [odoo, browser] = [await Odoo.setUp(), await launchBrowser()];
    /** @type {import("../checks/report.mjs").Outcome} */
    const outcome = { passed: 0, failures: [] };
    for (const [title, check] of Object.entries(await suite(odoo, browser))) {
        try {
            await check();
            outcome.passed++;
        } catch (error) {
            if (isEnding()) {
                throw error;
            }
            outcome.failures.push({ title, detail: describeError(error) });
        }
    }
    await browser.close();
    return outcome;
}

export const RELEASE_CHECKS = Object.entries({
    translations: translationChecks,
    screens: screenChecks,
    scaffold: scaffoldChecks,
    installs: installChecks,
    "life-cycle": lifeCycleChecks,
}).map(([name, suite]) => ({
    name,
    stage: "release",
    run: () => step(`Checking: ${name}`, () => runSuite(suite)),
}));
