import { mkdirSync, mkdtempSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "../lib/command.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { capture, run } from "../lib/processes.mjs";
import { remove } from "../lib/steps.mjs";
import { ensureVenv } from "../setup/venv.mjs";

export const STORE_BRANCH = "19.0";

/** One that lasts for this command. */
export function scratchFolder() {
    const folder = mkdtempSync(join(tmpdir(), "owlboard-"));
    onExit(() => remove(folder));
    return folder;
}

/**
 * @param {string} output a folder, which is emptied
 * @returns {Promise<{wheel: string, zip: string, tree: string}>} `tree` holds the addon's folder
 */
export async function buildPackages(output) {
    const python = await ensureVenv();
    remove(output);
    mkdirSync(output, { recursive: true });
    await run(python, ["-m", "pip", "wheel", "--no-deps", "--wheel-dir", output, ROOT], {
        cwd: output,
    });
    const [name = ""] = readdirSync(output);
    const [wheel, zip] = [join(output, name), join(output, `${ADDON}-${name.split("-")[1]}.zip`)];
    const unpacked = scratchFolder();
    const tree = join(unpacked, "odoo", "addons");
    await run(python, ["-m", "zipfile", "--extract", wheel, unpacked]);
    await run(python, ["-m", "zipfile", "--create", zip, ADDON], { cwd: tree });
    return { wheel, zip, tree };
}

/**
 * Adds a commit to the branch that the store scans, unless it has these files already. The
 * checkout and its index stay as they are.
 * @param {string} tree
 * @param {string} repository
 */
export async function commitToStoreBranch(tree, repository) {
    const gitDir = await run("git", ["rev-parse", "--absolute-git-dir"], { cwd: repository });
    const env = { ...process.env, GIT_DIR: gitDir, GIT_INDEX_FILE: join(scratchFolder(), "index") };
    const git = (/** @type {string[]} */ ...args) => run("git", args, { cwd: tree, env });
    const branch = `refs/heads/${STORE_BRANCH}`;
    await git("--work-tree=.", "add", "--force", ADDON);
    const files = await git("write-tree");
    const last = await capture("git", ["rev-parse", "--verify", `${branch}^{tree}`], { env });
    if (last.stdout.trim() !== files) {
        const message = `Release ${await git("rev-parse", "--short", "HEAD")}`;
        const parent = last.exitCode ? [] : ["-p", branch];
        await git("update-ref", branch, await git("commit-tree", files, "-m", message, ...parent));
    }
}
