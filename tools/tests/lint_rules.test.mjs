import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ESLint } from "eslint";
import { conventionProblems } from "../checks/conventions.mjs";
import { pythonProgram } from "../checks/programs.mjs";
import { listFiles } from "../lib/files.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { capture } from "../lib/processes.mjs";
import { folderWith } from "./helpers.mjs";

const places = (root) => conventionProblems(root).map((problem) => problem.split(": ")[0]);

test("the engine may call Odoo's models, but not the addon's", (t) => {
    const lines = ['env["res.users"]', 'env["owlboard.change"]._seen()'];
    const root = folderWith(t, { "engine/a.py": lines.join("\n") });
    assert.deepEqual(places(root), ["engine/a.py:2"]);
});

test("import-linter refuses what breaks the layout", async (t) => {
    const planted = {
        "engine/sql/a.py": "from ...models.tiles import owlboard_tile",
        "engine/spec/a.py": "from ..bind import viewer",
        "models/pins/a.py": "from ...engine.bind.viewer import Viewer",
        "models/tiles/a.py": "from ..alerts import subscription",
    };
    const root = folderWith(t, {});
    for (const path of listFiles(ROOT).filter((it) => it.endsWith(".py"))) {
        cpSync(join(ROOT, path), join(root, ADDON, path));
    }
    for (const [path, code] of Object.entries(planted)) {
        writeFileSync(join(root, ADDON, path), code);
    }
    const options = [`--config=${ROOT}/pyproject.toml`, "--no-cache"];
    const [program, args] = await pythonProgram("lint-imports", ...options);
    const { output } = await capture(program, args, { cwd: root });
    assert.match(output, /0 kept, 4 broken/);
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
    ["src/boards/a.ts", 'import "../tiles/b";', undefined],
    ["src/tiles/a.ts", 'import "@web/views/view"; import "../core/b";', undefined],
    ["src/tiles/kpi/a.ts", 'import "../../boards/b";', "no-restricted-imports"],
    ["src/navigation/a.ts", 'export * from "@web_owlboard/views";', "no-restricted-imports"],
    ["src/core/a.ts", 'import "../tiles/b";', "no-restricted-imports"],
    ["src/boards/a.ts", 'import "@web_owlboard/pins/b";', "no-restricted-imports"],
    ["src/cues/a.ts", 'import "@web_owlboard/widgets/b";', "no-restricted-imports"],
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
