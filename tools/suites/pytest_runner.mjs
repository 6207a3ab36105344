import { join } from "node:path";
import { ADDON } from "../lib/paths.mjs";
import { lastLines, runLogged } from "../lib/processes.mjs";
import { linkAddon } from "../setup/odoo.mjs";
import { testFile } from "./inventory.mjs";

/** @typedef {import("./inventory.mjs").PythonTest} PythonTest */

/**
 * pytest-odoo names a test's module after its path, so that path goes through the addon's link.
 * @param {PythonTest[]} tests
 */
export function pytestArgs(tests) {
    const addon = join(linkAddon(), ADDON);
    const ids = tests.map(
        (test) => `${addon}/${testFile(test)}::${test.className}::${test.method}`,
    );
    return ["-m", "pytest", `--rootdir=${addon}`, "--odoo-http", ...ids];
}

/**
 * The first test of each class: what differs under pytest is importing and setting up.
 * @param {PythonTest[]} tests
 */
export function sampleOf(tests) {
    return tests.filter((test, index) => {
        const previous = tests[index - 1];
        return test.module !== previous?.module || test.className !== previous.className;
    });
}

/**
 * @param {string} output of `pytest -q`
 * @param {number} exitCode
 * @param {number} expected how many tests were asked for
 * @returns {import("../checks/report.mjs").Outcome}
 */
export function readPytestOutput(output, exitCode, expected) {
    const summary = output.match(/^\d+ [a-z]+.* in [\d.]+s.*$/gm)?.at(-1) ?? "";
    const passed = Number(/(\d+) passed/.exec(summary)?.[1] ?? 0);
    const clean = exitCode === 0 && passed === expected && passed > 0 && !/skipped/.test(summary);
    const title = `Not all of ${expected} tests passed`;
    return { passed, failures: clean ? [] : [{ title, detail: lastLines(output, 60) }] };
}

/**
 * @param {import("./odoo_runner.mjs").Session} session
 * @param {string} database with the addon installed
 * @param {PythonTest[]} tests
 */
export async function runPytest({ odoo, logFolder, browserPath }, database, tests) {
    const logFile = join(logFolder, "pytest.log");
    const { exitCode, output } = await runLogged(
        odoo.python,
        [...pytestArgs(tests), "-q", "--tb=short", "-rfEs", "--disable-warnings"],
        { ...odoo.spawnOptions({ database, extraPath: browserPath }), logFile },
    );
    return { ...readPytestOutput(output, exitCode, tests.length), logFile };
}
