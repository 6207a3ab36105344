// Each way to install, outside the checkout, up to a rendered board.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { openPage } from "../browser/pages.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { listFiles } from "../lib/files.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { run } from "../lib/processes.mjs";
import { serve } from "../server/web_server.mjs";
import { STORE_BRANCH, buildPackages, commitToStoreBranch, scratchFolder } from "./packages.mjs";

/** @typedef {import("../setup/odoo.mjs").Odoo} Odoo */

const TOOLING = /^(tools|src|tests|examples|docs|node_modules)\/|\.(mjs|toml|pyc)$|^package/;
const GIT_STEPS = [
    ["init"],
    ["config", "user.name", "Owlboard"],
    ["config", "user.email", "owlboard@example.com"],
    ["config", "commit.gpgsign", "false"],
    ["add", "."],
    ["commit", "-m", "All"],
];

/** The checkout's present files, as a repository under a name that is not the addon's. */
async function snapshot() {
    const folder = join(scratchFolder(), "any-name");
    for (const path of listFiles(ROOT)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        cpSync(join(ROOT, path), join(folder, path));
    }
    for (const args of GIT_STEPS) {
        await run("git", args, { cwd: folder });
    }
    return folder;
}

/**
 * @param {Odoo} odoo
 * @param {import("playwright-core").Browser} browser
 * @param {Record<string, string>} env the only way for Odoo to find the addon
 */
async function showsBoard(odoo, browser, env) {
    const elsewhere = odoo.withEnvironment({ ODOO_ADDONS_PATH: odoo.source.addons, ...env });
    const database = await createThrowawayDatabase(odoo, "mail");
    await odoo.cluster.keepOffline(database);
    await elsewhere.runTask(database, [`--init=${ADDON}`]);
    const port = await freePort();
    const server = await serve(elsewhere, database, port, []);
    const page = await openPage(browser, port);
    await page.goto("/odoo/owlboard");
    await page.locator(".o_owlboard_value", { hasText: /\d/ }).first().waitFor();
    assert.equal(await page.locator(".o_owlboard_tile_error, .o_error_dialog").count(), 0);
    await page.context().close();
    await server.stop();
}

/**
 * @param {Odoo} odoo
 * @param {import("playwright-core").Browser} browser
 * @returns {Promise<Record<string, () => Promise<void>>>}
 */
export async function installChecks(odoo, browser) {
    const { wheel, zip, tree } = await buildPackages(scratchFolder());
    const repository = await snapshot();
    const shipped = listFiles(join(tree, ADDON));
    /** @param {string} folder */
    const fromAddonsPath = (folder) =>
        showsBoard(odoo, browser, { ODOO_ADDONS_PATH: `${odoo.source.addons},${folder}` });
    /** @param {string} requirement */
    async function fromPip(requirement) {
        const site = scratchFolder();
        await run(
            odoo.python,
            ["-m", "pip", "install", "--no-compile", "--target", site, requirement],
            { cwd: site },
        );
        assert.deepEqual(listFiles(join(site, "odoo", "addons", ADDON)), shipped);
        await showsBoard(odoo, browser, { PYTHONPATH: [odoo.source.home, site].join(delimiter) });
    }
    return {
        async zip() {
            const folder = scratchFolder();
            await run(odoo.python, ["-m", "zipfile", "--extract", zip, folder]);
            assert.deepEqual(readdirSync(folder), [ADDON]);
            assert.deepEqual(
                listFiles(join(folder, ADDON)).filter(
                    (path) => TOOLING.test(path) && !path.startsWith("scaffold/"),
                ),
                [],
            );
            assert.deepEqual(
                listFiles(join(folder, ADDON), "static/lib"),
                listFiles(ROOT, "static/lib"),
            );
            await fromAddonsPath(folder);
        },
        wheel: () => fromPip(wheel),
        "git URL": () => fromPip(`git+${pathToFileURL(repository).href}`),
        async clone() {
            const folder = scratchFolder();
            await run("git", ["clone", repository, ADDON], { cwd: folder });
            await fromAddonsPath(folder);
        },
        async "store branch"() {
            const git = (/** @type {string[]} */ ...args) => run("git", args, { cwd: repository });
            await commitToStoreBranch(tree, repository);
            await commitToStoreBranch(tree, repository);
            const files = await git("ls-tree", "-r", "--name-only", STORE_BRANCH);
            assert.deepEqual(
                files
                    .split("\n")
                    .filter((path) => !path.includes("/."))
                    .sort(),
                shipped.map((path) => `${ADDON}/${path}`),
            );
            assert.equal(await git("rev-list", "--count", STORE_BRANCH), "1");
            assert.equal(await git("status", "--porcelain"), "");
        },
    };
}
