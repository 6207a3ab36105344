import { SourceMap } from "node:module";
import { transform } from "esbuild";
import ts from "typescript";

/** @typedef {{path: string, line: number, message: string}} Refusal */
/** @typedef {(node: ts.Node, message: string) => void} Refuse */
/**
 * The rules read the JavaScript that Odoo will get, where types no longer stand in the way.
 * @typedef {object} CompiledModule
 * @property {string} path of the source
 * @property {ts.SourceFile} tree
 * @property {Refuse} refuse reports a node of `tree` at its line in the source
 */

/** @satisfies {import("esbuild").TransformOptions} */
const OPTIONS = {
    loader: "ts",
    target: "es2022",
    charset: "utf8",
    legalComments: "none",
    sourcemap: "external",
    // Odoo's minifier eats the spaces in nested template literals.
    supported: { "template-literal": false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
};

/**
 * @param {string} path
 * @param {string} source
 * @param {Refusal[]} refusals
 * @returns {Promise<CompiledModule | undefined>} nothing after a syntax error
 */
export async function compile(path, source, refusals) {
    let result;
    try {
        result = await transform(source, { ...OPTIONS, sourcefile: path });
    } catch (error) {
        const { errors } = /** @type {Partial<import("esbuild").TransformFailure>} */ (error);
        if (!errors) {
            throw error;
        }
        for (const { location, text } of errors) {
            refusals.push({ path, line: location?.line ?? 1, message: text });
        }
        return undefined;
    }
    // What is left of `export type`; to Odoo it is a syntax error.
    const code = result.code.replace(/^export \{\};$/gm, "");
    const tree = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true);
    /** @type {Refuse} */
    const refuse = (node, message) => {
        const { line, character } = tree.getLineAndCharacterOfPosition(node.getStart());
        /** @type {unknown} */
        const payload = JSON.parse(result.map);
        const map = new SourceMap(/** @type {import("node:module").SourceMapPayload} */ (payload));
        const entry = map.findEntry(line, character);
        refusals.push({
            path,
            line: "originalLine" in entry ? entry.originalLine + 1 : 1,
            message,
        });
    };
    return { path, tree, refuse };
}

/**
 * @param {ts.Node} root
 * @param {(node: ts.Node) => boolean} [enter] false to leave a node's inside out
 * @returns {ts.Node[]} the root and all below it
 */
export function descendants(root, enter = () => true) {
    const nodes = [root];
    for (const node of nodes) {
        if (enter(node)) {
            node.forEachChild((child) => void nodes.push(child));
        }
    }
    return nodes;
}
