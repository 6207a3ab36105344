import { join } from "node:path";
import { odooModuleChecker } from "../../scaffold/builder/odoo_modules.mjs";
import { differences, writeOutputs } from "../../scaffold/builder/outputs.mjs";
import {
    describeRefusals,
    readSources,
    render,
    withHeader,
} from "../../scaffold/builder/render.mjs";
import { ToolError } from "../lib/command.mjs";
import { listFiles } from "../lib/files.mjs";
import { ADDON, ROOT } from "../lib/paths.mjs";
import { declarations } from "./declarations.mjs";
import { libraryFiles } from "./libraries.mjs";

const TEMPLATE = "scaffold/addon";
const OUTPUT_FOLDERS = [
    "static/src",
    "static/tests",
    "static/lib",
    "static/types",
    `${TEMPLATE}/static`,
];

/** @param {import("../../scaffold/builder/compile.mjs").Refusal[]} refusals */
function throwIfRefused(refusals) {
    if (refusals.length) {
        throw new ToolError(describeRefusals(refusals));
    }
}

/**
 * The template comes built, so that an addon made from it runs before Node is installed. Its
 * scripts have placeholders in strings alone, and so compile as they are.
 * @param {string} root
 * @returns {Promise<[string, string][]>}
 */
async function templateOutputs(root) {
    const folder = join(root, TEMPLATE);
    const sources = new Map(
        [...readSources(folder)].map(([path, text]) => [path.replace(/\.template$/, ""), text]),
    );
    const addon = { name: "{{ name|snake }}", checkOdooModule: odooModuleChecker(folder) };
    const { outputs, refusals } = await render(sources, addon);
    throwIfRefused(refusals.map((it) => ({ ...it, path: `${TEMPLATE}/${it.path}.template` })));
    return [...outputs].map(([path, text]) => [`${TEMPLATE}/${path}.template`, text]);
}

/**
 * @param {string} odooAddons
 * @param {string} root
 * @returns {Promise<Parameters<typeof differences>>}
 */
async function plan(odooAddons, root) {
    const sources = readSources(root);
    const addon = { name: ADDON, checkOdooModule: odooModuleChecker(root, odooAddons) };
    const { outputs, refusals } = await render(sources, addon);
    throwIfRefused(refusals);
    for (const [path, text] of declarations(sources, refusals)) {
        outputs.set(path.replace(/^src(.*)\.ts$/, "static/types$1.d.ts"), withHeader(path, text));
    }
    throwIfRefused(refusals);
    const all = new Map([...libraryFiles(root), ...outputs, ...(await templateOutputs(root))]);
    return [root, all, OUTPUT_FOLDERS.flatMap((folder) => listFiles(root, folder))];
}

/**
 * @param {string} odooAddons
 * @returns {Promise<string[]>} the files written or removed
 */
export async function build(odooAddons, root = ROOT) {
    return writeOutputs(...(await plan(odooAddons, root)));
}

/** @param {string} odooAddons */
export async function checkDrift(odooAddons, root = ROOT) {
    const changed = differences(...(await plan(odooAddons, root)));
    if (changed.length) {
        throw new ToolError(
            ["static/ differs from src/. Run `npm run build`.", ...changed].join("\n  "),
        );
    }
}
