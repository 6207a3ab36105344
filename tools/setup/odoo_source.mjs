import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { ToolError } from "../lib/command.mjs";
import { readIfExists } from "../lib/files.mjs";
import { cacheFolder, digest } from "../lib/paths.mjs";
import { findProgram, run } from "../lib/processes.mjs";
import { ensureFolder } from "../lib/steps.mjs";
import { DEBIAN_ODOO_HOME, unpackDebianOdoo } from "./odoo_debian.mjs";
import { installSystemPackage } from "./system_packages.mjs";

/**
 * @typedef {object} OdooSource
 * @property {string} home the folder that holds the `odoo` Python package
 * @property {string} addons the folder that holds `web`, `mail` and the business apps
 * @property {string} key differs between copies of Odoo, whose databases must not be mixed
 */

const DEFAULT_GIT_URL = "https://github.com/odoo/odoo.git";

/**
 * @param {string} url
 * @param {string} folder
 */
async function cloneOdoo(url, folder) {
    if (!findProgram("git")) {
        await installSystemPackage("Git", "git");
    }
    console.error("Cloning Odoo's branch 19.0 with git");
    await run("git", ["clone", "--quiet", "--depth=1", "--branch=19.0", "--", url, folder], {
        env: { ...process.env, GIT_TERMINAL_PROMPT: "0" },
    });
}

async function cachedHome() {
    const folder = join(cacheFolder(), "odoo");
    await ensureFolder(folder, "Fetching Odoo 19", async () => {
        const url = process.env.OWLBOARD_ODOO_GIT_URL;
        if (url || !(await unpackDebianOdoo(folder))) {
            await cloneOdoo(url || DEFAULT_GIT_URL, folder);
        }
    });
    const debianHome = join(folder, DEBIAN_ODOO_HOME);
    return existsSync(debianHome) ? debianHome : folder;
}

/** @returns {Promise<OdooSource>} */
export async function ensureOdooSource() {
    const home = process.env.ODOO_HOME ? resolve(process.env.ODOO_HOME) : await cachedHome();
    const release = join(home, "odoo", "release.py");
    const addons = [join(home, "odoo", "addons"), join(home, "addons")].find((folder) =>
        existsSync(join(folder, "web", "static")),
    );
    if (!addons || !/^version_info = \(19, 0,/m.test(readIfExists(release) ?? "")) {
        throw new ToolError(
            `${home} is not Odoo 19.0. ODOO_HOME must name the folder that holds odoo/release.py.`,
        );
    }
    return { home, addons, key: digest(home, String(statSync(release).mtimeMs)) };
}
