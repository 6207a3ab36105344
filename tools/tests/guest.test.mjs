import assert from "node:assert/strict";
import { test } from "node:test";
import { compareOutcomes, expectedFailures } from "../guest/comparison.mjs";

const summary = ({ passed, failures }) => [passed, ...failures.map(({ title }) => title)];

test("only what fails more with the addon is listed", () => {
    const alone = { fine: [], harmed: [], broken: ["x"], worse: ["x"] };
    const hosting = { fine: [], harmed: ["x"], broken: ["y"], worse: ["x", "y"] };
    assert.deepEqual(summary(compareOutcomes(alone, hosting, {})), [1, "harmed", "worse"]);
});

test("a test that the addon keeps from running is listed", () => {
    const outcome = compareOutcomes({ fine: [], lost: [] }, { fine: [] }, {});
    assert.deepEqual(summary(outcome), [1, "Tests that did not run"]);
});

test("the manual excuses a test only while it fails", () => {
    const name = "web.tests.test_a.A.test_one";
    const expected = expectedFailures(`| Test | Reason |\n| \`${name}\` | It lists all fields |\n`);
    const excused = compareOutcomes({ [name]: [] }, { [name]: ["x"] }, expected);
    assert.deepEqual([excused.failures, excused.warnings], [[], [`${name}: It lists all fields`]]);
    assert.equal(compareOutcomes({ [name]: [] }, { [name]: [] }, expected).failures.length, 1);
});
