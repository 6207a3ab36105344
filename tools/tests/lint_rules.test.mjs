import assert from "node:assert/strict";
import { test } from "node:test";
import { ESLint } from "eslint";
import { conventionProblems } from "../checks/conventions.mjs";
import { ROOT } from "../lib/paths.mjs";
import { folderWith } from "./helpers.mjs";

const places = (root) => conventionProblems(root).map((problem) => problem.split(": ")[0]);

test("the engine may import Odoo's models, but not the addon's", (t) => {
    const lines = [
        "from odoo import models",
        "from ..models.board import Board",
        "from .. import engine, models",
        "import odoo.addons.web_owlboard.models",
    ];
    const root = folderWith(t, { "engine/a.py": lines.join("\n") });
    assert.deepEqual(places(root), ["engine/a.py:2", "engine/a.py:3", "engine/a.py:4"]);
});

test("templates use t-out and no t-model", (t) => {
    const lines = [
        '<t t-out="a"/>',
        '<t t-esc="a"/>',
        '<t t-raw="a"/>',
        '<input t-model.lazy="a"/>',
    ];
    const root = folderWith(t, { "src/a.xml": lines.join("\n") });
    assert.deepEqual(places(root), ["src/a.xml:2", "src/a.xml:3", "src/a.xml:4"]);
});

const eslint = new ESLint({ cwd: ROOT });

for (const [filePath, code, rule] of [
    ["src/board/a.ts", 'import "../tiles/b";', undefined],
    ["src/tiles/a.ts", 'import "@web/views/view"; import "../core/b";', undefined],
    ["src/tiles/kpi/a.ts", 'import "../../board/b";', "no-restricted-imports"],
    ["src/navigation/a.ts", 'export * from "@web_owlboard/views";', "no-restricted-imports"],
    ["src/core/a.ts", 'import "../tiles/b";', "no-restricted-imports"],
    ["src/core/a.test.ts", 'describe.current.skip("a");', "no-restricted-syntax"],
]) {
    test(`ESLint on ${filePath}: ${code}`, async () => {
        const [{ messages }] = await eslint.lintText(code, { filePath });
        assert.deepEqual(
            messages.map(({ ruleId }) => ruleId),
            rule ? [rule] : [],
        );
    });
}
