// npm run build: compiles src/ into static/. With --check, only tells whether static/ is current.
import { ToolError, runCommand } from "./tools/lib/command.mjs";
import { ensureNodePackages } from "./tools/setup/node_packages.mjs";
import { ensureOdooSource } from "./tools/setup/odoo_source.mjs";

runCommand(async () => {
    const args = process.argv.slice(2);
    if (args.some((arg) => arg !== "--check")) {
        throw new ToolError("Usage: npm run build [-- --check]");
    }
    const [odoo] = await Promise.all([ensureOdooSource(), ensureNodePackages()]);
    const { build, checkDrift } = await import("./tools/build/project.mjs");
    if (args.length) {
        await checkDrift(odoo.addons);
        console.log("static/ is up to date");
    } else {
        const changed = await build(odoo.addons);
        console.log(`Built static/ (files changed: ${changed.length})`);
    }
});
