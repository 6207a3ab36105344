import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfExists } from "../lib/files.mjs";
import { withLock } from "../lib/locks.mjs";
import { ROOT, digest } from "../lib/paths.mjs";
import { run } from "../lib/processes.mjs";
import { step } from "../lib/steps.mjs";

const QUIET_NPM = ["--ignore-scripts", "--no-audit", "--no-fund"];

/** Until this has run, a module that imports a package may only be loaded with `import()`. */
export async function ensureNodePackages() {
    const mark = join(ROOT, "node_modules", ".owlboard-lock");
    const wanted = digest(readFileSync(join(ROOT, "package-lock.json")));
    if (readIfExists(mark) === wanted) {
        return;
    }
    await withLock(`node-packages-${digest(ROOT)}`, async () => {
        if (readIfExists(mark) !== wanted) {
            await step("Installing Node packages", () =>
                run("npm", ["ci", "--include=dev", ...QUIET_NPM], { cwd: ROOT }),
            );
            writeFileSync(mark, wanted);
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
