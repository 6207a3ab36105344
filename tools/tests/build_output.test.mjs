import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build, checkDrift } from "../build/project.mjs";
import { listFiles } from "../lib/files.mjs";
import { addonWith } from "./helpers.mjs";

async function built(t, files) {
    const { root, odoo } = addonWith(t, files);
    await build(odoo, root);
    return { root, odoo, read: (path) => readFileSync(join(root, "static", path), "utf8") };
}

test("each kind of file has its place, and stale output goes", async (t) => {
    const { root } = await built(t, {
        "src/core/a.ts": "export const a = 1;",
        "src/core/a.scss": "",
        "src/core/a.xml": "<templates/>",
        "src/core/a.test.ts": "alert();",
        "src/core/a.test_helpers.ts": "alert();",
        "src/core/types.ts": "export type T = 1; export {};",
        "src/tours/a.ts": "alert();",
        "static/src/old/gone.js": "",
        "static/description/icon.png": "",
    });
    assert.deepEqual(listFiles(join(root, "static")), [
        "description/icon.png",
        "src/core/a.js",
        "src/core/a.scss",
        "src/core/a.xml",
        "tests/tours/a.js",
        "tests/unit/core/a.test.js",
        "tests/unit/core/a.test_helpers.js",
    ]);
});

test("a test's imports get the names that Odoo knows", async (t) => {
    const { read } = await built(t, {
        "src/core/index.ts": "alert();",
        "src/core/a.ts": "alert();",
        "src/core/a.test_helpers.ts": "alert();",
        "src/core/a.test.ts": `import "./a.js"; import "."; import "@web_owlboard/core/a.test_helpers";
            import "@web/../tests/web_test_helpers";`,
    });
    assert.deepEqual(read("tests/unit/core/a.test.js").match(/@[^"]+/g), [
        "@web_owlboard/core/a",
        "@web_owlboard/core",
        "@web_owlboard/../tests/unit/core/a.test_helpers",
        "@web/../tests/web_test_helpers",
    ]);
});

test("accents stay, and no template literal reaches the minifier", async (t) => {
    const { read } = await built(t, { "src/a.ts": "export const a = (b) => `é ${`c  ${b}`}`;" });
    assert.match(read("src/a.js"), /^\/\/ Generated from src\/a\.ts.*\n.*"é ".*"c {2}"/);
    assert.doesNotMatch(read("src/a.js"), /`/);
});

test("the header of an XML file comes after its declaration", async (t) => {
    const { read } = await built(t, { "src/a.xml": '<?xml version="1.0"?>\n<templates/>' });
    assert.match(read("src/a.xml"), /^<\?xml.*\n<!-- Generated .* -->\n<templates\/>$/);
});

test("the drift check names what differs and mends nothing", async (t) => {
    const { root, odoo, read } = await built(t, { "src/a.ts": "alert();" });
    await checkDrift(odoo, root);
    assert.deepEqual(await build(odoo, root), []);
    writeFileSync(join(root, "static/src/a.js"), "edited");
    writeFileSync(join(root, "static/src/extra.js"), "");
    await assert.rejects(checkDrift(odoo, root), /static\/src\/a\.js\n {2}static\/src\/extra\.js/);
    assert.equal(read("src/a.js"), "edited");
});

test("a library is copied with its licence, and watched for drift", async (t) => {
    const { root, odoo } = addonWith(t, {
        "package.json": '{"devDependencies": {"gridstack": "1.0.0"}}',
        "node_modules/gridstack/LICENSE": "MIT\r\n",
        "node_modules/gridstack/dist/gridstack-all.js": "code\n//# sourceMappingURL=all.js.map",
        "node_modules/gridstack/dist/gridstack-all.js.LICENSE.txt": "",
        "node_modules/gridstack/dist/gridstack.min.css": "",
    });
    await build(odoo, root);
    const copy = (name) => join(root, "static/lib/gridstack", name);
    assert.equal(readFileSync(copy("LICENSE"), "utf8"), "MIT\n");
    assert.equal(readFileSync(copy("gridstack-all.js"), "utf8"), "code\n");
    writeFileSync(copy("gridstack-all.js"), "patched");
    await assert.rejects(checkDrift(odoo, root), /gridstack-all\.js/);
});
