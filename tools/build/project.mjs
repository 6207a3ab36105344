import { mkdirSync, readFileSync, readdirSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ToolError } from "../lib/command.mjs";
import { listFiles, readIfExists } from "../lib/files.mjs";
import { ROOT } from "../lib/paths.mjs";
import { CLASS_RULES } from "./class_rules.mjs";
import { compile } from "./compile.mjs";
import { declarations } from "./declarations.mjs";
import { refuseCycles, resolveImports, rewriteImports } from "./imports.mjs";
import { OUTPUT_FOLDERS, outputPath } from "./layout.mjs";
import { libraryFiles } from "./libraries.mjs";
import { MODULE_RULES } from "./module_rules.mjs";
import { odooModuleChecker } from "./odoo_modules.mjs";
import { TRANSLATION_RULES } from "./translation_rules.mjs";

/** @typedef {import("./compile.mjs").Refusal} Refusal */

const RULES = [...MODULE_RULES, ...TRANSLATION_RULES, ...CLASS_RULES];

/**
 * @param {string} path of the source
 * @param {string} content
 */
function withHeader(path, content) {
    const header = `Generated from ${path} by build.mjs. Do not edit.`;
    return path.endsWith(".xml")
        ? content.replace(/^(<\?xml.*?\?>\s*)?/, (prolog) => `${prolog}<!-- ${header} -->\n`)
        : `// ${header}\n${content}`;
}

/** @param {Refusal[]} refusals */
function throwIfRefused(refusals) {
    if (refusals.length) {
        const lines = refusals.map(({ path, line, message }) => `${path}:${line}: ${message}`);
        throw new ToolError(lines.join("\n"));
    }
}

/**
 * @param {string} odooAddons
 * @param {string} root
 * @returns {Promise<Map<string, string>>} what static/ should hold, by path
 */
async function render(odooAddons, root) {
    /** @type {Refusal[]} */
    const refusals = [];
    /** @type {Map<string, string>} */
    const outputs = new Map(libraryFiles(root));
    /** @type {Map<string, import("./compile.mjs").CompiledModule>} */
    const modules = new Map();
    const paths = listFiles(root, "src").filter((path) => !/(\.d\.ts|\.md|~)$/.test(path));
    for (const path of paths) {
        const source = readFileSync(join(root, path), "utf8");
        if (!/^[\w./-]+\.(ts|xml|scss)$/.test(path)) {
            const message =
                "src/ takes .ts, .xml and .scss files with plain names. Rename or move it.";
            refusals.push({ path, line: 1, message });
        } else if (!path.endsWith(".ts")) {
            outputs.set(outputPath(path), withHeader(path, source));
        } else if (paths.includes(path.replace(/\.ts$/, "/index.ts"))) {
            const message = "Odoo gives this and the folder's index.ts one name. Keep only one.";
            refusals.push({ path, line: 1, message });
        } else {
            const module = await compile(path, source, refusals);
            if (module) {
                modules.set(path, module);
            }
        }
    }
    // A file that did not compile would make each import of it look wrong.
    throwIfRefused(refusals);

    const checkOdooModule = odooModuleChecker(root, odooAddons);
    /** @type {Parameters<typeof refuseCycles>[0]} */
    const graph = new Map();
    for (const [path, module] of modules) {
        RULES.forEach((rule) => rule(module));
        const links = resolveImports(module, modules, checkOdooModule);
        graph.set(module, links);
        if (module.tree.statements.length) {
            const code = rewriteImports(module.tree.text, links);
            outputs.set(outputPath(path), withHeader(path, code));
        }
    }
    refuseCycles(graph);
    for (const [path, text] of declarations(root, paths, refusals)) {
        outputs.set(path.replace(/^src(.*)\.ts$/, "static/types$1.d.ts"), withHeader(path, text));
    }
    throwIfRefused(refusals);
    return outputs;
}

/**
 * @param {Map<string, string>} outputs
 * @param {string} root
 */
function differences(outputs, root) {
    const present = OUTPUT_FOLDERS.flatMap((folder) => listFiles(root, folder));
    return [...new Set([...outputs.keys(), ...present])].filter(
        (path) => readIfExists(join(root, path)) !== outputs.get(path),
    );
}

/**
 * Files that are current keep their date, on which Odoo's cache of bundles depends.
 * @param {string} odooAddons
 * @returns {Promise<string[]>} the files written or removed
 */
export async function build(odooAddons, root = ROOT) {
    const outputs = await render(odooAddons, root);
    const changed = differences(outputs, root);
    for (const path of changed) {
        const file = join(root, path);
        const content = outputs.get(path);
        if (content === undefined) {
            rmSync(file, { force: true });
            for (
                let folder = dirname(file);
                !readdirSync(folder).length;
                folder = dirname(folder)
            ) {
                rmdirSync(folder);
            }
        } else {
            mkdirSync(dirname(file), { recursive: true });
            writeFileSync(file, content);
        }
    }
    return changed;
}

/** @param {string} odooAddons */
export async function checkDrift(odooAddons, root = ROOT) {
    const changed = differences(await render(odooAddons, root), root);
    if (changed.length) {
        throw new ToolError(
            ["static/ differs from src/. Run `npm run build`.", ...changed].join("\n  "),
        );
    }
}
