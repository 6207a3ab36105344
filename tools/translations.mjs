// npm run translations: brings i18n/ up to date with the code, and lists what is left to translate.
import { runCommand } from "./lib/command.mjs";
import { step } from "./lib/steps.mjs";
import { onCatalogs } from "./release/translations.mjs";
import { Odoo } from "./setup/odoo.mjs";

runCommand(async () => {
    const odoo = await Odoo.setUp();
    const { build } = await import("./build/project.mjs");
    await build(odoo.source.addons);
    const left = await step("Reading the terms", () => onCatalogs(odoo, "update"));
    console.log(left.join("\n") || "Every term is translated.");
});
