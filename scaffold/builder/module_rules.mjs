// Odoo turns modules into `odoo.define` calls with regular expressions (tools/js_transpiler.py),
// then minifies them with more (rjsmin). These rules refuse what either gets wrong.
import ts from "typescript";
import { descendants } from "./compile.mjs";

/** @typedef {import("./compile.mjs").CompiledModule} CompiledModule */

const NO_DEFAULT = "Odoo loses some default exports. Use a named export.";
const PLAIN_NAME = /^[\w$]+$/;

/**
 * @param {ts.Node} node
 * @param {ts.SyntaxKind} kind
 */
const hasModifier = (node, kind) =>
    ts.canHaveModifiers(node) && Boolean(ts.getModifiers(node)?.some((it) => it.kind === kind));

/** @param {ts.VariableStatement} statement */
const isLet = (statement) => Boolean(statement.declarationList.flags & ts.NodeFlags.Let);

/**
 * @param {ts.VariableStatement} statement
 * @returns {string | undefined}
 */
function exportedVariableFault(statement) {
    const [first, second] = statement.declarationList.declarations;
    if (second) {
        return "Odoo exports only the first variable. Write one `export const` for each.";
    }
    if (!first || !ts.isIdentifier(first.name)) {
        return "Odoo cannot export a destructuring. Write one `export const` for each name.";
    }
    if (isLet(statement) || !first.initializer) {
        return "Odoo exports a copy that never changes. Export a `const` or a function.";
    }
    return undefined;
}

/** @param {CompiledModule} module */
function checkExportedDeclarations({ tree, refuse }) {
    for (const [index, node] of tree.statements.entries()) {
        if (ts.isExportAssignment(node) || hasModifier(node, ts.SyntaxKind.DefaultKeyword)) {
            refuse(node, NO_DEFAULT);
        } else if (!hasModifier(node, ts.SyntaxKind.ExportKeyword)) {
            continue;
        } else if (ts.isVariableStatement(node)) {
            const fault = exportedVariableFault(node);
            if (fault) {
                refuse(node, fault);
            }
        } else if (ts.isFunctionDeclaration(node) && node.asteriskToken) {
            refuse(node, "Odoo breaks `export function*`. Declare it, then `export { name }`.");
        } else if (ts.isClassDeclaration(node)) {
            const next = tree.statements[index + 1];
            if (next && /^[([/+-]/.test(next.getText())) {
                refuse(
                    next,
                    "Odoo joins this to the class above. Start it with `const` or `void`.",
                );
            }
        }
    }
}

/** @param {CompiledModule} module */
function checkClauses({ tree, refuse }) {
    const variables = tree.statements
        .filter(ts.isVariableStatement)
        .filter(isLet)
        .flatMap(({ declarationList }) => declarationList.declarations)
        .map(({ name }) => name.getText());
    for (const node of descendants(tree)) {
        if (ts.isNamespaceExport(node)) {
            refuse(node, "Odoo breaks `export * as`. Use `import * as`, then `export { name }`.");
        } else if (ts.isImportAttributes(node)) {
            refuse(node.parent, "Odoo knows no import attributes. Put the data in a .ts file.");
        } else if (ts.isNamedImports(node) || ts.isNamedExports(node)) {
            if (!/^\{[\w$\s,]+\}$/.test(node.getText())) {
                refuse(node, "Odoo needs one or more ASCII names, and no comment, in the braces.");
            }
        } else if (ts.isImportSpecifier(node) && node.propertyName?.text === "default") {
            refuse(node, "Odoo gives undefined for `default as`. Write `import Name from`.");
        } else if (ts.isExportSpecifier(node)) {
            const local = (node.propertyName ?? node.name).text;
            if (local === "default" || node.name.text === "default") {
                refuse(node, NO_DEFAULT);
            } else if (!node.parent.parent.moduleSpecifier && variables.includes(local)) {
                refuse(node, "Odoo exports a copy that never changes. Export a `const`.");
            }
        }
    }
}

/** @param {CompiledModule} module */
function checkModuleOnlySyntax({ tree, refuse }) {
    for (const node of descendants(tree)) {
        if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
            refuse(node, "Odoo has no `import()`. Use `loadBundle` from @web/core/assets.");
        } else if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
            refuse(node, "Odoo's modules have no `import.meta`. Write the value out.");
        }
    }
    for (const node of descendants(tree, (parent) => !ts.isFunctionLike(parent))) {
        if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) {
            refuse(node, "Odoo's modules cannot `await` at the top. Move it into a function.");
        } else if (ts.isIdentifier(node) && isTopLevelName(node)) {
            if (!PLAIN_NAME.test(node.text) || /^(require|__exports)$/.test(node.text)) {
                refuse(node, `Odoo's wrapper cannot hold the name \`${node.text}\`. Rename it.`);
            }
        }
    }
}

/** @param {ts.Identifier} name */
function isTopLevelName(name) {
    const { parent } = name;
    if (ts.isVariableDeclaration(parent)) {
        return parent.name === name && ts.isSourceFile(parent.parent.parent.parent);
    }
    return ts.isClassDeclaration(parent) && ts.isSourceFile(parent.parent);
}

/** @param {CompiledModule} module */
function checkLookalikes({ tree, refuse }) {
    const starts = new Set(tree.statements.map((statement) => statement.getStart()));
    const lookalike = /(?<=^\s*)(import|export)\s|(?<=^[^/*\n]*)require\(["'`]/gm;
    for (const { index, 0: text } of tree.text.matchAll(lookalike)) {
        if (!starts.has(index) || text.startsWith("require")) {
            const around = descendants(tree).filter(({ pos, end }) => pos <= index && index < end);
            const message = `Odoo takes this \`${text.trim()}\` for a module statement. Reword it.`;
            refuse(around.at(-1) ?? tree, message);
        }
    }
}

/** @param {CompiledModule} module */
function checkRegularExpressions({ tree, refuse }) {
    for (const node of descendants(tree).filter(ts.isRegularExpressionLiteral)) {
        const before = tree.text.slice(0, node.pos);
        const recognised = /([(,=:[!&|?{};+*-]|\breturn)$/.test(before);
        const body = node.text.slice(1, node.text.lastIndexOf("/"));
        if (!recognised && /[\s"'`/]/.test(body)) {
            refuse(node, "Odoo's minifier takes this pattern for code. Assign it to a `const`.");
        }
    }
}

export const MODULE_RULES = [
    checkExportedDeclarations,
    checkClauses,
    checkModuleOnlySyntax,
    checkLookalikes,
    checkRegularExpressions,
];
