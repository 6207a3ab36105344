import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "../build/project.mjs";
import { addonWith } from "./helpers.mjs";

const L10N = '"@web/core/l10n/translation"';
const GETTEXT = `import { _t } from ${L10N};`;
const NEIGHBOURS = {
    "src/b.ts": "export const b = 1;",
    "src/types.ts": "export type T = 1;",
    "src/b.test_helpers.ts": "export const helper = 1;",
};

const REFUSED = [
    ["export default 1;", /named export/],
    ["export default class extends Map {}", /named export/],
    ["const a = 1; export { a as default };", /named export/],
    ['export { default } from "./b";', /named export/],
    ['import { default as b } from "./b"; b();', /import Name from/],
    ["export const a = 1, b = 2;", /only the first/],
    ["export const { a } = window;", /destructuring/],
    ["export let a = 1;", /never changes/],
    ["let a = 1; export { a };", /never changes/],
    ["export namespace N { export const a = 1; }", /never changes/],
    ["export function* a() {}", /function\*/],
    ['export * as b from "./b";', /export \* as/],
    ['export { b as "a name" } from "./b";', /ASCII names/],
    ["export const é = 1;", /Rename/],
    ["const require = 1; alert(require);", /Rename/],
    ["export class A {} [1].forEach(alert);", /joins this/],
    ['void import("./b");', /loadBundle/],
    ["alert(import.meta.url);", /import\.meta/],
    ["await fetch('/');", /at the top/],
    [`export const a = 'require("b")';`, /module statement/],
    ["export class A { import = 1; }", /module statement/],
    ["export const a = (text) => /\\/\\//.test(text);", /minifier/],
    [`import { _t as t } from ${L10N}; t("a");`, /not bind/],
    [`import { _t, translatedTerms as terms } from ${L10N}; _t("a", terms);`, /not bind/],
    [`import * as l10n from ${L10N}; l10n._t("a");`, /not bound/],
    [`export { _t } from ${L10N};`, /not bound/],
    ['import { _t } from "./b"; _t("a");', /not bind/],
    ['_t("a");', /not bound/],
    [`${GETTEXT} _t(\`Top \${name}\`);`, /literal terms/],
    ['export class A extends Map { orm = useService("orm"); }', /hook cannot run/],
    ["export class A extends Map { a!: 1; setup() { this.a = 1; } }", /declare a: Type/],
    ["export class A extends Map { props: 1; }", /declare props/],
    ['import "./nowhere";', /no \.ts file/],
    ['import "./types";', /only types/],
    ['import "./b.test_helpers";', /is a test helper/],
    ['import "./a";', /cycle: src\/a\.ts > src\/a\.ts/],
    ['import "@web/core/registry.js";', /Drop the `\.js`/],
    ['import "@web/core/nowhere";', /does not exist/],
    ['import "@sale/product";', /manifest depends on/],
    ['import "luxon";', /manifest depends on/],
    ['import "@odoo/hoot";', /only in tests/],
    ["const = 1;", /Expected identifier/],
];

for (const [code, reason] of REFUSED) {
    test(`the build refuses ${code}`, async (t) => {
        const source = `// A comment\ntype Gone = 1;\n${code}\n`;
        const { root, odoo } = addonWith(t, { ...NEIGHBOURS, "src/a.ts": source });
        await assert.rejects(build(odoo, root), { message: /^src\/a\.ts:3: / });
        await assert.rejects(build(odoo, root), { message: reason });
        assert.equal(existsSync(join(root, "static")), false);
    });
}

const ACCEPTED = [
    `${GETTEXT} export const a = _t("Top " + "%s", 1);`,
    'import { T } from "./types"; export const a: T = 1;',
    'export * from "./b"; export { b as c } from "./b";',
    "export enum A { B }",
    "function* a() {} export { a };",
    "export async function a() { await a(); }",
    "const SLASHES = /\\/\\//; export const a = (text) => SLASHES.test(text);",
    'export class A extends Map { declare orm: 1; setup() { this.orm = useService("orm"); } }',
    "export class A extends Map { a = 0; setup() { onMounted(() => (this.a = 1)); } }",
    "export const a = `\nimport b from 'c'\n`;",
];

for (const code of ACCEPTED) {
    test(`the build accepts ${code.replaceAll("\n", " ")}`, async (t) => {
        const { root, odoo } = addonWith(t, { ...NEIGHBOURS, "src/a.ts": code });
        assert.ok((await build(odoo, root)).includes("static/src/a.js"));
    });
}

test("the build refuses two files with one module name, and files it cannot place", async (t) => {
    const { root, odoo } = addonWith(t, { "src/a.ts": "", "src/a/index.ts": "", "src/b.js": "" });
    await assert.rejects(build(odoo, root), /src\/a\.ts:1: .*one name.*\nsrc\/b\.js:1: /);
});
