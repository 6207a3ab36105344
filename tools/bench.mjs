// npm run bench [-- PARTS]: the figures of docs/reference/performance.md. Both sides of a ratio alternate.
import { cpus, totalmem } from "node:os";
import { measureHeap, measureKanban, measureOpening } from "./bench/browser.mjs";
import { measureLoad } from "./bench/load.mjs";
import {
    measureEngine,
    measureFootprint,
    measureGrowth,
    measureInvoicing,
    measureLive,
} from "./bench/server.mjs";
import { ToolError, runCommand } from "./lib/command.mjs";
import { step } from "./lib/steps.mjs";
import { Odoo } from "./setup/odoo.mjs";

const PARTS = {
    live: measureLive,
    invoicing: measureInvoicing,
    growth: measureGrowth,
    engine: measureEngine,
    footprint: measureFootprint,
    kanban: measureKanban,
    opening: measureOpening,
    heap: measureHeap,
    load: measureLoad,
};

runCommand(async () => {
    const asked = process.argv.slice(2).flatMap((arg) => arg.split(","));
    const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
    if (unknown) {
        throw new ToolError(
            `There is no part "${unknown}", only ${Object.keys(PARTS).join(", ")}.`,
        );
    }
    const odoo = await Odoo.setUp();
    const { build } = await import("./build/project.mjs");
    await build(odoo.source.addons);
    const lines = [];
    for (const [name, measure] of Object.entries(PARTS)) {
        if (!asked.length || asked.includes(name)) {
            lines.push(...(await step(`Measuring: ${name}`, () => measure(odoo))));
        }
    }
    const memory = Math.round(totalmem() / 2 ** 30);
    console.log(`\n${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GB\n`);
    console.log("| Work | Ours | Against | Result | Target |\n|---|---|---|---|---|");
    for (const { work, ours, against, result, target, isMet } of lines) {
        const verdict = isMet ? target : `${target}: **missed**`;
        console.log(`| ${[work, ours, against, result, verdict].join(" | ")} |`);
    }
});
