// Tests and sources are neighbours in src/ but not in static/, so the addon's own imports are
// rewritten to the names that Odoo's loader knows.
import { posix } from "node:path";
import ts from "typescript";
import { moduleName, roleOf } from "./layout.mjs";

/** @typedef {import("./compile.mjs").CompiledModule} CompiledModule */
/** @typedef {import("./layout.mjs").Role} Role */
/** @typedef {{specifier: ts.StringLiteral, target: CompiledModule}} Link */
/**
 * @typedef {object} Addon
 * @property {string} name
 * @property {(name: string, importer: Role) => string | undefined} checkOdooModule
 */

/** @type {Record<Role, Role[]>} */
const SHARES_A_BUNDLE_WITH = {
    source: ["source"],
    test: ["source", "test helper"],
    "test helper": ["source", "test helper"],
    tour: ["source", "tour"],
};

/** @param {ts.SourceFile} tree */
function specifiers(tree) {
    return tree.statements
        .filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
        .flatMap(({ moduleSpecifier }) => moduleSpecifier ?? [])
        .filter(ts.isStringLiteral);
}

/**
 * @param {string} name
 * @param {string} importer
 * @param {string} addon
 * @returns {string | undefined} a path without extension, unless the name is not the addon's
 */
function ownPath(name, importer, addon) {
    const bare = name.replace(/\.[jt]s$/, "");
    if (bare.startsWith(".")) {
        return posix.join(posix.dirname(importer), bare);
    }
    const [scope, ...rest] = bare.split("/");
    return scope === `@${addon}`
        ? posix.join("src", rest.join("/").replace(/^\.\.\/tests\/(unit\/)?/, ""))
        : undefined;
}

/**
 * Refuses the imports that would not load, and gives those of the addon's own modules.
 * @param {CompiledModule} module
 * @param {Map<string, CompiledModule>} modules by path
 * @param {Addon} addon
 */
export function resolveImports({ path, tree, refuse }, modules, { name: addon, checkOdooModule }) {
    const role = roleOf(path);
    /** @type {Link[]} */
    const links = [];
    for (const specifier of specifiers(tree)) {
        const own = ownPath(specifier.text, path, addon);
        const target =
            own && (modules.get(`${own}.ts`) ?? modules.get(posix.join(own, "index.ts")));
        let fault;
        if (!own) {
            fault = checkOdooModule(specifier.text, role);
        } else if (!target) {
            fault = "resolves to no .ts file in src/. Check the path.";
        } else if (!target.tree.statements.length) {
            fault = "holds only types, so no module is built for it. Use `import type`.";
        } else if (!SHARES_A_BUNDLE_WITH[role].includes(roleOf(target.path))) {
            fault = `is a ${roleOf(target.path)}, which a ${role} cannot load. Move the shared code.`;
        } else {
            links.push({ specifier, target });
        }
        if (fault) {
            refuse(specifier, `"${specifier.text}" ${fault}`);
        }
    }
    return links;
}

/**
 * @param {string} code
 * @param {Link[]} links
 * @param {string} addon
 */
export function rewriteImports(code, links, addon) {
    return links.reduceRight(
        (text, { specifier, target }) =>
            `${text.slice(0, specifier.getStart())}"${moduleName(target.path, addon)}"${text.slice(specifier.end)}`,
        code,
    );
}

/** @param {Map<CompiledModule, Link[]>} graph */
export function refuseCycles(graph) {
    /** @type {Set<CompiledModule>} */
    const finished = new Set();
    /**
     * @param {CompiledModule} module
     * @param {CompiledModule[]} trail ends with the module
     */
    const visit = (module, trail) => {
        for (const { specifier, target } of finished.has(module) ? [] : (graph.get(module) ?? [])) {
            if (trail.includes(target)) {
                const cycle = [...trail.slice(trail.indexOf(target)), target].map((it) => it.path);
                const mend = "Use `import type`, or move the shared code to a third file.";
                module.refuse(specifier, `Odoo cannot load a cycle: ${cycle.join(" > ")}. ${mend}`);
            } else {
                visit(target, [...trail, target]);
            }
        }
        finished.add(module);
    };
    for (const module of graph.keys()) {
        visit(module, [module]);
    }
}
