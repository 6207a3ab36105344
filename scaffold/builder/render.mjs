// From an addon's src/ to what its static/ should hold. Owlboard is built with this too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CLASS_RULES } from "./class_rules.mjs";
import { compile } from "./compile.mjs";
import { listFiles } from "./files.mjs";
import { refuseCycles, resolveImports, rewriteImports } from "./imports.mjs";
import { outputPath } from "./layout.mjs";
import { MODULE_RULES } from "./module_rules.mjs";
import { TRANSLATION_RULES } from "./translation_rules.mjs";

/** @typedef {import("./compile.mjs").Refusal} Refusal */

const RULES = [...MODULE_RULES, ...TRANSLATION_RULES, ...CLASS_RULES];

/**
 * @param {string} path of the source
 * @param {string} content
 */
export function withHeader(path, content) {
    const header = `Generated from ${path} by build.mjs. Do not edit.`;
    return path.endsWith(".xml")
        ? content.replace(/^(<\?xml.*?\?>\s*)?/, (prolog) => `${prolog}<!-- ${header} -->\n`)
        : `// ${header}\n${content}`;
}

/** @param {string} content */
export const hasHeader = (content) =>
    /^(<\?xml.*?\?>\s*)?(\/\/|<!--) Generated from \S+ by build\.mjs\./.test(content);

/** @param {Refusal[]} refusals */
export const describeRefusals = (refusals) =>
    refusals.map(({ path, line, message }) => `${path}:${line}: ${message}`).join("\n");

/**
 * @param {string} root
 * @returns {Map<string, string>} by path
 */
export function readSources(root) {
    const paths = listFiles(root, "src").filter(
        (path) => !/(\.d\.ts|\.md|~)(\.template)?$/.test(path),
    );
    return new Map(paths.map((path) => [path, readFileSync(join(root, path), "utf8")]));
}

/**
 * @param {Map<string, string>} sources
 * @param {import("./imports.mjs").Addon} addon
 * @returns {Promise<{outputs: Map<string, string>, refusals: Refusal[]}>}
 */
export async function render(sources, addon) {
    /** @type {Refusal[]} */
    const refusals = [];
    /** @type {Map<string, string>} */
    const outputs = new Map();
    /** @type {Map<string, import("./compile.mjs").CompiledModule>} */
    const modules = new Map();
    for (const [path, source] of sources) {
        if (!/^[\w./-]+\.(ts|xml|scss)$/.test(path)) {
            const message =
                "src/ takes .ts, .xml and .scss files with plain names. Rename or move it.";
            refusals.push({ path, line: 1, message });
        } else if (!path.endsWith(".ts")) {
            outputs.set(outputPath(path), withHeader(path, source));
        } else if (sources.has(path.replace(/\.ts$/, "/index.ts"))) {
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
    if (refusals.length) {
        return { outputs, refusals };
    }

    /** @type {Parameters<typeof refuseCycles>[0]} */
    const graph = new Map();
    for (const [path, module] of modules) {
        RULES.forEach((rule) => rule(module));
        const links = resolveImports(module, modules, addon);
        graph.set(module, links);
        if (module.tree.statements.length) {
            const code = rewriteImports(module.tree.text, links, addon.name);
            outputs.set(outputPath(path), withHeader(path, code));
        }
    }
    refuseCycles(graph);
    return { outputs, refusals };
}
