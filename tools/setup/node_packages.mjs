import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfExists } from "../lib/files.mjs";
import { withLock } from "../lib/locks.mjs";
import { ROOT, digest } from "../lib/paths.mjs";
import { run } from "../lib/processes.mjs";
import { step } from "../lib/steps.mjs";

const QUIET_NPM = ["--ignore-scripts", "--no-audit", "--no-fund"];

/** By the record that npm writes last, so a package added with `npm install` counts too. */
function isInstalled() {
    /** @returns {Record<string, {version: string, optional?: boolean}>} */
    const packagesIn = (/** @type {string} */ path) =>
        JSON.parse(readIfExists(join(ROOT, path)) ?? "{}").packages ?? {};
    const installed = packagesIn("node_modules/.package-lock.json");
    return Object.entries(packagesIn("package-lock.json")).every(([path, { version, optional }]) =>
        path in installed ? installed[path]?.version === version : !path || optional,
    );
}

/** Until this has run, a module that imports a package may only be loaded with `import()`. */
export async function ensureNodePackages() {
    if (isInstalled()) {
        return;
    }
    await withLock(`node-packages-${digest(ROOT)}`, async () => {
        if (!isInstalled()) {
            await step("Installing Node packages", () =>
                run("npm", ["ci", "--include=dev", ...QUIET_NPM], { cwd: ROOT }),
            );
        }
    });
}

/**
 * Installs a large package that few machines need into a folder, rather than into every checkout.
 * @param {string} folder
 * @param {string} name
 * @param {string} version
 */
export async function installPackageInto(folder, name, version) {
    writeFileSync(join(folder, "package.json"), "{}");
    await run("npm", ["install", "--prefix", folder, ...QUIET_NPM, `${name}@${version}`], {
        cwd: folder,
    });
}
