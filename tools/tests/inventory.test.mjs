import assert from "node:assert/strict";
import { test } from "node:test";
import { databasesOf, inventoryProblems, selectTests, testId } from "../suites/inventory.mjs";

const pythonTest = (id, ...tags) => {
    const [module, className, method] = id.split(".");
    return {
        module,
        className,
        method,
        tags: ["post_install", ...tags],
        browser: module === "test_presets",
    };
};
const TESTS = [
    pythonTest("test_rows.TestRows.test_top", "standard"),
    pythonTest("test_rows.TestRows.test_top_ties", "owlboard_apps"),
    pythonTest("test_presets.TestBare.test_none", "owlboard_bare"),
    pythonTest("test_hoot.TestHoot.test_desktop", "standard", "owlboard_hoot"),
];

test("tags choose the databases", () => {
    assert.deepEqual(TESTS.map(databasesOf), [["mail", "apps"], ["apps"], ["mail"], ["mail"]]);
});

for (const [filter, indexes, hootFilter] of [
    ["", [0, 1, 2, 3], ""],
    ["python", [0, 1, 2], ""],
    ["quick", [0, 1], ""],
    ["hoot", [3], ""],
    ["tests/test_rows.py", [0, 1], ""],
    ["tests/test_rows.py::TestRows::test_top", [0], ""],
    ["TestRows.test_top", [0], ""],
    ["preset", [2], ""],
    ["hoot:rows", [3], "rows"],
    ["src/core/format.test.ts", [3], "core/format"],
    ["TestBare,hoot:a,hoot:b", [2, 3], "a,b"],
]) {
    test(`what the filter "${filter}" selects`, () => {
        const selected = selectTests(TESTS, filter);
        assert.deepEqual(
            selected.tests.map(testId),
            indexes.map((index) => testId(TESTS[index])),
        );
        assert.equal(selected.hootFilter, hootFilter);
    });
}

test("tests that Odoo would pass over are named", () => {
    const tests = [pythonTest("test_a.A.test_x"), pythonTest("test_a.B.test_x", "at_install")];
    const files = ["tests/test_a.py", "tests/test_empty.py", "tests/test_lost.py", "tests/case.py"];
    assert.deepEqual(inventoryProblems({ imported: ["test_a", "test_empty"], tests }, files), [
        "No Python test runs Hoot.",
        "tests/test_empty.py has no tests.",
        "tests/test_lost.py is not imported in tests/__init__.py.",
        "tests/test_a.py: A runs nowhere. Tag it owlboard_apps or owlboard_bare.",
        'tests/test_a.py: B needs @tagged("post_install", "-at_install").',
    ]);
});
