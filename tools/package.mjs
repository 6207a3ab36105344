// npm run package [-- --branch]: the zip and the wheel, and if asked the branch for Odoo Apps.
import { join } from "node:path";
import { ToolError, runCommand } from "./lib/command.mjs";
import { ROOT } from "./lib/paths.mjs";
import { run } from "./lib/processes.mjs";
import { step } from "./lib/steps.mjs";
import { STORE_BRANCH, buildPackages, commitToStoreBranch } from "./release/packages.mjs";
import { ensureNodePackages } from "./setup/node_packages.mjs";
import { ensureOdooSource } from "./setup/odoo_source.mjs";

runCommand(async () => {
    const args = process.argv.slice(2);
    if (args.some((arg) => arg !== "--branch")) {
        throw new ToolError("The only option is --branch.");
    }
    if (args.length && (await run("git", ["status", "--porcelain"], { cwd: ROOT }))) {
        throw new ToolError(
            "Commit your changes first: the branch names the commit that it holds.",
        );
    }
    const [{ addons }] = await Promise.all([ensureOdooSource(), ensureNodePackages()]);
    const { checkDrift } = await import("./build/project.mjs");
    await checkDrift(addons);
    const { wheel, zip, tree } = await step("Packaging", () => buildPackages(join(ROOT, "dist")));
    console.log(`${zip}\n${wheel}`);
    if (args.length) {
        await commitToStoreBranch(tree, ROOT);
        console.log(`The branch ${STORE_BRANCH} is ready to push.`);
    }
});
