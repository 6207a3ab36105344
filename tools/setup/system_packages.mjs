import { ToolError } from "../lib/command.mjs";
import { withLock } from "../lib/locks.mjs";
import { findProgram, isRoot, run } from "../lib/processes.mjs";
import { step } from "../lib/steps.mjs";

export const canInstallSystemPackages = () => isRoot() && Boolean(findProgram("apt-get"));

/**
 * @param {string} what
 * @param {string} debianPackage
 */
export function missingError(what, debianPackage) {
    return new ToolError(
        `${what} is missing. Install it and try again; on Debian or Ubuntu:\n` +
            `  sudo apt-get install ${debianPackage}`,
    );
}

/**
 * Installs a Debian package as root; anyone else is told the command.
 * @param {string} what
 * @param {string} debianPackage
 */
export async function installSystemPackage(what, debianPackage) {
    if (!canInstallSystemPackages()) {
        throw missingError(what, debianPackage);
    }
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    const install = ["-o", "DPkg::Lock::Timeout=300", "install", "-y", "--no-install-recommends"];
    await withLock("apt", () =>
        step(`Installing ${what}`, async () => {
            await run("apt-get", ["update"], { env });
            await run("apt-get", [...install, debianPackage], { env });
        }),
    );
}
