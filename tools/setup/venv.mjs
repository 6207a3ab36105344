import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, cacheFolder, digest } from "../lib/paths.mjs";
import { capture, run } from "../lib/processes.mjs";
import { ensureFolder } from "../lib/steps.mjs";
import { systemPython } from "../lib/system_python.mjs";
import { installSystemPackage } from "./system_packages.mjs";

const REQUIREMENTS = join(ROOT, "tools", "requirements.txt");

/** The venv's Python. Each version of the lock has its own venv, so checkouts never clash. */
export async function ensureVenv() {
    const base = systemPython();
    const key = digest(base.path, readFileSync(REQUIREMENTS));
    const folder = join(cacheFolder(), `venv-${base.version}-${key}`);
    const python = join(folder, "bin", "python");
    await ensureFolder(folder, "Installing Python packages", async () => {
        if ((await capture(base.path, ["-I", "-c", "import ensurepip"])).exitCode !== 0) {
            await installSystemPackage("Python's venv module", `python${base.version}-venv`);
        }
        await run(base.path, ["-I", "-m", "venv", folder]);
        const options = ["--no-deps", "--no-compile", "--no-input", "--prefer-binary"];
        await run(python, ["-I", "-m", "pip", "install", ...options, "-r", REQUIREMENTS]);
    });
    return python;
}
