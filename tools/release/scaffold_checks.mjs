// The template, as someone uses it who has the packaged addon and nothing of this checkout.
import assert from "node:assert/strict";
import {
    cpSync,
    existsSync,
    mkdirSync,
    readFileSync,
    rmSync,
    symlinkSync,
    writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { listFiles } from "../lib/files.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { capture, lastLines } from "../lib/processes.mjs";
import { ensureChromium } from "../setup/chromium.mjs";
import { buildPackages, scratchFolder } from "./packages.mjs";

/** Each line is wrong in its own way, and the build names them all. */
const MISTAKES = {
    'import { formatValue, type OwlboardTileProps, useResults } from "@web_owlboard/api";': null,
    'import { _t } from "@web/core/l10n/translation";': null,
    'import { TileFrame } from "@web_owlboard/tiles/tile_frame"; void TileFrame;':
        /Cannot find module/,
    'import { debounce } from "lodash"; void debounce;': /Odoo loads nothing else/,
    'useResults(() => ({ a: { indicatr: "x" } })).figures.b;': /Property 'b' does not exist/,
    'useResults(() => ({ a: { indicator: "x", groupBy: [] } }));': /not assignable to type 'never'/,
    "formatValue(1);": /Expected 2 arguments/,
    'export const props: OwlboardTileProps = { kind: "kpi", compare: "yesterday" };':
        /not assignable/,
    "export const term = (text: string) => _t(text);": /only literal terms/,
    "export default 1;": /default exports/,
};

/** What the template's own page does not use of the types. */
const KIND_AND_MENUS = `
import { Component } from "@odoo/owl";
import * as api from "@web_owlboard/api";

class Budget extends Component<api.TileProps<{ ceiling?: number }>> {
    static props = api.tileProps;
    static components = { Board: api.OwlboardBoard };

    get text() {
        const { main } = this.props.figures;
        return api.formatToFit(main.value, main, main.rows.map(({ value }) => value));
    }
}

api.tileKinds.add("budget", {
    component: Budget,
    label: "Budget",
    icon: "fa-money",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: api.readOnServer("budget"),
    heightOf: ({ options }) => (options.ceiling ? 3 : 2),
    form: { source: false, options: [{ name: "ceiling", type: "number", label: "Ceiling" }] },
});
api.boardActions.add("again", {
    label: "Open again",
    icon: "fa-repeat",
    isAvailable: ({ model }) => Boolean(model.board),
    run: ({ model, open }) => open(model.board?.id),
});`;

/** @param {string} folder */
const contents = (folder) =>
    listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]);

/**
 * In place of `npm install`, which would fetch the same versions again.
 * @param {string} addon
 */
function linkPackages(addon) {
    /** @returns {Record<string, string>} */
    const wanted = (/** @type {string} */ root) =>
        JSON.parse(readFileSync(join(root, "package.json"), "utf8")).devDependencies;
    for (const [name, version] of Object.entries(wanted(addon))) {
        assert.equal(version, wanted(ROOT)[name], name);
        const link = join(addon, "node_modules", name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(ROOT, "node_modules", name), link);
    }
}

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @returns {Promise<Record<string, () => Promise<void>>>}
 */
export async function scaffoldChecks(odoo) {
    const { tree } = await buildPackages(scratchFolder());
    const owlboard = join(tree, ADDON);
    const folder = join(scratchFolder(), "my addons");
    const outside = odoo.withEnvironment({
        ODOO_ADDONS_PATH: [odoo.source.addons, tree, folder].join(),
    });
    mkdirSync(folder);

    /** @param {string} name */
    function scaffold(name, into = folder) {
        const args = ["-m", "odoo", "scaffold", "-t", join(owlboard, "scaffold/addon"), name, into];
        return capture(odoo.python, args, { ...outside.spawnOptions({}), cwd: folder });
    }
    /**
     * @param {string} cwd
     * @param {...string} args
     */
    const build = (cwd, ...args) => capture("npm", ["run", "build", "--", ...args], { cwd });
    /** @param {{exitCode: number, output: string}} outcome */
    const succeeded = ({ exitCode, output }) => assert.equal(exitCode, 0, lastLines(output));

    succeeded(await scaffold("Bike Shop2"));
    const addon = join(folder, "bike_shop2");

    return {
        async "the build says what it lacks"() {
            assert.match(
                (await build(addon)).output,
                /Owlboard is not in .*\. Run: npm run build --/,
            );
            assert.match((await build(addon, owlboard)).output, /Run: npm install/);
        },
        async "the build gives what the template came with"() {
            const shipped = contents(join(addon, "static"));
            rmSync(join(addon, "static"), { recursive: true });
            linkPackages(addon);
            succeeded(await build(addon));
            assert.deepEqual(contents(join(addon, "static")), shipped);
            assert.ok(existsSync(join(addon, ".gitignore")));
        },
        async "a kind of tile and an item for a menu compile"() {
            const file = join(addon, "src/budget.ts");
            writeFileSync(file, KIND_AND_MENUS);
            const outcome = await build(addon);
            rmSync(file);
            succeeded(outcome);
        },
        async "the build names each mistake, and writes nothing"() {
            const file = join(addon, "src/wrong.ts");
            writeFileSync(file, Object.keys(MISTAKES).join("\n"));
            const { exitCode, output } = await build(addon);
            rmSync(file);
            assert.equal(exitCode, 1);
            Object.values(MISTAKES).forEach((message, index) => {
                const said = output
                    .split("\n")
                    .filter((it) => it.startsWith(`src/wrong.ts:${index + 1}:`));
                assert.match(said.join(), message ?? /^$/, output);
            });
            assert.ok(!existsSync(join(addon, "static/src/wrong.js")));
        },
        async "the build removes and overwrites only what it wrote"() {
            const at = (/** @type {string} */ path) => join(addon, path);
            cpSync(at("static/src/app.js"), at("static/src/gone.js"));
            writeFileSync(at("static/src/own.js"), "// Mine");
            succeeded(await build(addon));
            assert.ok(!existsSync(at("static/src/gone.js")));
            writeFileSync(at("src/own.ts"), "export const own = 1;");
            const { output } = await build(addon);
            rmSync(at("src/own.ts"));
            assert.match(output, /static\/src\/own\.js:1: The build would overwrite/);
            assert.equal(readFileSync(at("static/src/own.js"), "utf8"), "// Mine");
        },
        async "a name that Odoo could not install is refused"() {
            for (const name of ["bike-shop", "3d_print", "café", "import", "a".repeat(51)]) {
                const { exitCode, output } = await scaffold(name, scratchFolder());
                assert.notEqual(exitCode, 0, name);
                assert.match(lastLines(output.trim(), 1), /starts with a letter/);
            }
        },
        async "two such addons install side by side, and pass their tests"() {
            // Unbuilt, and with a name that no action's path may be.
            succeeded(await scaffold("New"));
            const names = ["bike_shop2", "new"];
            const database = await createThrowawayDatabase(odoo, "apps");
            await odoo.cluster.keepOffline(database);
            const settings = {
                database,
                port: await freePort(),
                extraPath: await ensureChromium(),
            };
            const { output: log } = await capture(
                odoo.python,
                [
                    "-m",
                    "odoo",
                    `--init=${names.join()}`,
                    `--test-tags=/${names.join(",/")}`,
                    "--stop-after-init",
                    "--max-cron-threads=0",
                ],
                { ...outside.spawnOptions(settings), cwd: folder },
            );
            const trouble = log.search(/^.* (WARNING|ERROR|CRITICAL|skipped) /m);
            assert.equal(trouble, -1, log.slice(trouble, trouble + 2000));
            assert.match(log, /0 failed, 0 error\(s\) of 6 tests/);
        },
    };
}
