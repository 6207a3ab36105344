// Reads the result of a test run from Odoo's log. The exit code is not enough: it is 0 after a
// skip, after an error in the log, and when nothing ran.
import { lastLines } from "../lib/processes.mjs";
import { runsHoot, testId } from "./inventory.mjs";

/** @typedef {{level: string, logger: string, message: string}} Entry */
/** @typedef {import("./inventory.mjs").PythonTest} PythonTest */

const ENTRY_START = /^\d{4}-\d\d-\d\d [\d:,]+ \d+ ([A-Z]+) \S+ (\S+): /m;
const TESTS_LOGGER = "odoo.addons.web_owlboard.tests.";
const HOOT_RESULT = /^\[HOOT\] Test ["'`](@.*)["'`] (passed|failed)(?::| \()/;
const CLASS_ERROR = /^(?:ERROR|FAIL): ((?:setUp|tearDown)(?:Class|Module)) \((\S+)\)/;

/**
 * @param {string} log
 * @returns {Entry[]}
 */
function parseEntries(log) {
    const [, ...parts] = log.split(ENTRY_START);
    const entries = [];
    for (let index = 0; index < parts.length; index += 3) {
        const [level = "", logger = "", message = ""] = parts.slice(index, index + 3);
        entries.push({ level, logger, message: message.trimEnd() });
    }
    return entries;
}

class Results {
    /** @type {Map<string, string[]>} what went wrong, by the name of each test that ran */
    tests = new Map();
    /** @type {Set<string>} */
    warnings = new Set();
    /** @type {string[]} */
    hootNames = [];
    /** @type {PythonTest | undefined} */
    #current;
    #hootFailed = false;

    /** @param {PythonTest[]} expected */
    constructor(expected) {
        this.expected = new Map(expected.map((test) => [testId(test), test]));
    }

    /**
     * @param {string} title
     * @param {string} detail
     */
    fail(title, detail) {
        this.tests.set(title, [...(this.tests.get(title) ?? []), detail]);
    }

    /** @param {Entry} entry */
    read(entry) {
        const { level, logger, message } = entry;
        const module = logger.startsWith(TESTS_LOGGER) && logger.slice(TESTS_LOGGER.length);
        const started = module && /^Starting (\w+\.\w+) \.\.\./.exec(message)?.[1];
        if (started) {
            this.#current = this.expected.get(`${module}.${started}`);
            this.#hootFailed = false;
            this.tests.set(`${module}.${started}`, []);
        } else if (
            level === "ERROR" ||
            level === "CRITICAL" ||
            message.startsWith("[HOOT] Test ")
        ) {
            this.#readResult(entry);
        } else if (level === "WARNING") {
            this.warnings.add(`${logger}: ${message.split("\n")[0]}`);
        } else if (/^skipped .* : /.test(message)) {
            const name = /^skipped (?:Subtest )?(\w+\.\w+)/.exec(message)?.[1];
            this.fail(name ? `${module}.${name}` : "A class was skipped", message);
        } else if (/^\[HOOT\] .* ended \(.*skipped: /.test(message)) {
            this.fail("Hoot skipped tests", message);
        }
    }

    /** @param {Entry} entry */
    #readResult({ level, logger, message }) {
        const current = this.#current;
        const [, hootName, hootStatus] = HOOT_RESULT.exec(message) ?? [];
        const [, fixture, owner] = CLASS_ERROR.exec(message) ?? [];
        if (hootName) {
            const title = `${hootName} (${current?.method.replace("test_", "")})`;
            this.hootNames.push(hootName);
            this.tests.set(title, hootStatus === "passed" ? [] : [message]);
            this.#hootFailed ||= hootStatus === "failed";
        } else if (level === "INFO" || logger === "odoo.tests.result") {
            // Totals, which repeat what has been read.
        } else if (owner) {
            this.fail(`${owner.replace(TESTS_LOGGER, "")}.${fixture}`, message);
        } else if (!current || !logger.startsWith(TESTS_LOGGER + current.module)) {
            const when = current ? ` in or after ${testId(current)}` : "";
            this.fail(`Error in Odoo's log${when}`, `${logger}: ${message}`);
        } else if (!(this.#hootFailed && message.includes("Some tests failed"))) {
            this.fail(testId(current), message);
        }
    }
}

/**
 * @param {string} log
 * @param {number} exitCode
 * @param {PythonTest[]} expected
 * @returns {import("../checks/report.mjs").Outcome & {hootNames: string[]}}
 */
export function readOdooLog(log, exitCode, expected) {
    const results = new Results(expected);
    parseEntries(log).forEach((entry) => results.read(entry));
    const missing = expected.map(testId).filter((id) => !results.tests.has(id));
    if (missing.length) {
        results.fail(
            `${missing.length} of the tests did not run`,
            lastLines(missing.join("\n"), 5),
        );
    }
    const failures = [...results.tests]
        .filter(([, details]) => details.length)
        .map(([title, details]) => ({ title, detail: details.join("\n") }));
    if (exitCode !== 0 && !failures.length) {
        failures.push({ title: `Odoo ended with code ${exitCode}`, detail: lastLines(log) });
    }
    // Hoot's tests count one by one, in place of the Python tests that run them.
    const runners = expected.filter(runsHoot).map(testId);
    const passed = [...results.tests].filter(
        ([title, details]) => !details.length && !runners.includes(title),
    ).length;
    return { passed, failures, warnings: [...results.warnings], hootNames: results.hootNames };
}

/**
 * @param {string[]} hootNames the tests that ran
 * @param {string[]} files the checkout's
 * @returns {string[]} the test files of which none ran
 */
export function silentHootFiles(hootNames, files) {
    return files.filter((path) => {
        const suite = /^src\/(.*)\.test\.ts$/.exec(path)?.[1];
        return suite && !hootNames.some((name) => name.startsWith(`@web_owlboard/unit/${suite}/`));
    });
}
