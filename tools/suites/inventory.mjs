// Which Python tests exist and where each runs. Odoo itself passes over what it does not find.
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { run } from "../lib/processes.mjs";

/** @typedef {import("../database/templates.mjs").TemplateKind} TemplateKind */
/**
 * @typedef {object} PythonTest
 * @property {string} module dotted, below tests/
 * @property {string} className
 * @property {string} method
 * @property {string[]} tags
 * @property {boolean} browser
 */
/** @typedef {{imported: string[], tests: PythonTest[]}} Inventory */

/** The filter for all that is not slow and needs no browser. Each test runs only once. */
export const QUICK = "quick";

/** @param {PythonTest} test */
export const testId = ({ module, className, method }) => `${module}.${className}.${method}`;

/** @param {PythonTest} test */
export const testFile = ({ module }) => `tests/${module.replaceAll(".", "/")}.py`;

/** @param {PythonTest} test */
export const runsHoot = ({ tags }) => tags.includes("owlboard_hoot");

/**
 * @param {PythonTest} test
 * @returns {TemplateKind[]}
 */
export function databasesOf(test) {
    if (test.tags.includes("owlboard_all_apps")) {
        return ["all_apps"];
    }
    if (test.tags.includes("owlboard_apps")) {
        return ["apps"];
    }
    if (test.tags.includes("owlboard_bare") || runsHoot(test)) {
        return ["mail"];
    }
    return test.tags.includes("standard") ? ["mail", "apps"] : [];
}

/** @param {import("../setup/odoo.mjs").Odoo} odoo */
export async function takeInventory(odoo) {
    const script = join(ROOT, "tools", "suites", "list_tests.py");
    /** @type {unknown} */
    const inventory = JSON.parse(await run(odoo.python, [script], odoo.spawnOptions({})));
    return /** @type {Inventory} */ (inventory);
}

/**
 * @param {Inventory} inventory
 * @param {string[]} files the checkout's
 */
export function inventoryProblems({ imported, tests }, files) {
    const problems = new Set(tests.some(runsHoot) ? [] : ["No Python test runs Hoot."]);
    for (const path of files.filter((file) => /^tests\/(.*\/)?test_[^/]*\.py$/.test(file))) {
        if (!imported.includes(path.slice("tests/".length, -".py".length).replaceAll("/", "."))) {
            problems.add(`${path} is not imported in tests/__init__.py.`);
        } else if (!tests.some((test) => testFile(test) === path)) {
            problems.add(`${path} has no tests.`);
        }
    }
    for (const test of tests) {
        const where = `${testFile(test)}: ${test.className}`;
        if (!test.tags.includes("post_install") || test.tags.includes("at_install")) {
            problems.add(`${where} needs @tagged("post_install", "-at_install").`);
        } else if (!databasesOf(test).length) {
            problems.add(`${where} runs nowhere. Tag it owlboard_apps or owlboard_bare.`);
        }
    }
    return [...problems];
}

/**
 * The tests that a filter selects, and the text that Hoot's tests must have in their name.
 * @param {PythonTest[]} tests
 * @param {string} filter
 * @returns {{tests: PythonTest[], hootFilter: string}}
 */
export function selectTests(tests, filter) {
    if (filter.includes(",")) {
        const parts = filter.split(",").map((part) => selectTests(tests, part));
        const ofHoot = parts.filter((part) => part.tests.some(runsHoot));
        return {
            tests: tests.filter((test) => parts.some((part) => part.tests.includes(test))),
            hootFilter: ofHoot.map(({ hootFilter }) => hootFilter).join(),
        };
    }
    const python = tests.filter((test) => !runsHoot(test));
    const hoot = tests.filter(runsHoot);
    if (filter === QUICK) {
        const slow = ["owlboard_all_apps", "owlboard_slow"];
        const quick = python.filter(({ tags }) => !tags.some((tag) => slow.includes(tag)));
        return { tests: quick.filter(({ browser }) => !browser), hootFilter: "" };
    }
    if (!filter || filter === "python" || filter === "hoot") {
        return { tests: { python, hoot }[filter] ?? tests, hootFilter: "" };
    }
    const name = filter.replace(/^(\.\/)?tests\/|\.py\b/g, "").replace(/::?|\//g, ".");
    const exact = python.filter((test) => `.${testId(test)}.`.includes(`.${name}.`));
    const found = exact.length ? exact : python.filter((test) => testId(test).includes(name));
    const hootFilter = filter.replace(/^hoot:/, "").replace(/^(\.\/)?src\/|\.test\.ts$/g, "");
    return found.length ? { tests: found, hootFilter: "" } : { tests: hoot, hootFilter };
}
