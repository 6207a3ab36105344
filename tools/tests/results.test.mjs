import assert from "node:assert/strict";
import { test } from "node:test";
import { readTap } from "../checks/tool_tests.mjs";
import { readOdooLog, silentHootFiles } from "../suites/odoo_log.mjs";
import { readPytestOutput } from "../suites/pytest_runner.mjs";

const LOGGER = "odoo.addons.web_owlboard.tests.test_a";
const ONE = { module: "test_a", className: "A", method: "test_one", tags: ["standard"] };
const TWO = { ...ONE, method: "test_two" };
const HOOT = { ...ONE, method: "test_desktop", tags: ["owlboard_hoot"] };

const entry = (level, message, logger = LOGGER) =>
    `2026-01-02 03:04:05,678 42 ${level} db ${logger}: ${message} \n`;
const starting = ({ method }) => entry("INFO", `Starting A.${method} ...`);
const browser = (level, message) => entry(level, message, `${LOGGER}.A.test_desktop.browser`);
const summary = ({ passed, failures }) => [passed, ...failures.map(({ title }) => title)];
const read = (entries, expected, exitCode = 0) =>
    summary(readOdooLog(entries.join(""), exitCode, expected));

test("a test with several failed subtests fails once, and its neighbour passes", () => {
    const failure = entry("ERROR", "FAIL: Subtest A.test_one (n=1)\nTraceback\nAssertionError");
    const total = entry("ERROR", "2 failed, 0 error(s) of 2 tests", "odoo.tests.result");
    const log = [starting(ONE), failure, failure, starting(TWO), total];
    assert.deepEqual(read(log, [ONE, TWO], 1), [1, "test_a.A.test_one"]);
});

test("a skip fails", () => {
    const skip = entry("INFO", "skipped A.test_one : Chrome executable not found");
    assert.deepEqual(read([starting(ONE), skip], [ONE]), [0, "test_a.A.test_one"]);
});

test("an error in the log fails, and a warning is only shown", () => {
    const log = [starting(ONE), entry("WARNING", "odd", "odoo.fields")];
    const { failures, warnings } = readOdooLog(log.join(""), 0, [ONE]);
    assert.deepEqual([failures, warnings], [[], ["odoo.fields: odd"]]);
    assert.deepEqual(read([...log, entry("ERROR", "bad query", "odoo.sql_db")], [ONE]), [
        1,
        "Error in Odoo's log in or after test_a.A.test_one",
    ]);
});

test("a broken setUpClass is not blamed on the test before it", () => {
    const log = [starting(ONE), entry("ERROR", `ERROR: setUpClass (${LOGGER}.B)`, "odoo.tests")];
    assert.deepEqual(read(log, [ONE, { ...ONE, className: "B" }], 1), [
        1,
        "test_a.B.setUpClass",
        "1 of the tests did not run",
    ]);
});

test("a run that is silent, or dies without a word, fails", () => {
    assert.deepEqual(read([], [ONE]), [0, "1 of the tests did not run"]);
    assert.deepEqual(read([starting(ONE)], [ONE], 1), [1, "Odoo ended with code 1"]);
});

test("Hoot's tests count one by one, and their runner does not", () => {
    const log = [
        starting(HOOT),
        browser("INFO", `[HOOT] Test '@web_owlboard/unit/a/says "hi"' passed (assertions: 1)`),
        browser("ERROR", '[HOOT] Test "@web_owlboard/unit/a/sums" failed:\nFailed assertion'),
        browser("ERROR", "Some tests failed: see above for details"),
        entry("ERROR", "FAIL: A.test_desktop\nAssertionError: Some tests failed"),
    ];
    assert.deepEqual(read(log, [HOOT], 1), [1, "@web_owlboard/unit/a/sums (desktop)"]);
});

test("a skipped Hoot test fails", () => {
    const ended = browser("INFO", '[HOOT] "@web_owlboard" ended (skipped: 1 / time: 3 ms)');
    assert.deepEqual(read([starting(HOOT), ended], [HOOT]), [0, "Hoot skipped tests"]);
});

test("a Hoot file of which no test ran is found", () => {
    const files = ["src/a.test.ts", "src/ab.test.ts", "src/c.ts"];
    assert.deepEqual(silentHootFiles(["@web_owlboard/unit/ab/sums"], files), ["src/a.test.ts"]);
});

test("pytest must pass every test that it was given", () => {
    const failed = (...args) => readPytestOutput(...args).failures.length;
    assert.equal(failed("..\n2 passed, 1 warning in 1.20s\n", 0, 2), 0);
    assert.equal(failed(".s\n1 passed, 1 skipped in 1.20s\n", 0, 2), 1);
    assert.equal(failed("2 passed, 1 error in 1.20s\n", 1, 2), 1);
    assert.equal(failed("no tests ran in 0.01s\n", 5, 0), 1);
});

test("Node's runner may not skip, nor pass a file without tests", () => {
    const tap = "ok 1 - a\nnot ok 2 - b\n  error: no\nok 3 - c # SKIP\nok 4 - d.test.mjs\n";
    assert.deepEqual(summary(readTap(tap, 1)), [1, "b", "c # SKIP", "d.test.mjs has no tests"]);
    assert.equal(readTap("", 0).failures.length, 1);
});
