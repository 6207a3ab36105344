// Odoo binds `_t` to the addon's terms by matching the text of its import, and extracts the terms
// by matching the text of its calls.
import ts from "typescript";
import { descendants } from "./compile.mjs";

/** @typedef {import("./compile.mjs").CompiledModule} CompiledModule */

const TRANSLATION = "@web/core/l10n/translation";
const MEND = `Write \`import { _t } from "${TRANSLATION}";\` in each file that uses it.`;

/** @param {ts.ImportSpecifier | ts.ExportSpecifier} specifier */
const namesGettext = ({ name, propertyName }) => name.text === "_t" || propertyName?.text === "_t";

/** @param {CompiledModule} module */
function checkBinding({ tree, refuse }) {
    const nodes = descendants(tree);
    const imports = nodes.filter(ts.isImportSpecifier).filter(namesGettext);
    for (const specifier of imports) {
        const from = specifier.parent.parent.parent.moduleSpecifier.getText();
        const disturbed = specifier.parent.elements.some(
            (other) => other.propertyName || /\w_t|_t\w|\$/.test(other.name.text),
        );
        if (from !== `"${TRANSLATION}"` || disturbed) {
            refuse(specifier, `Odoo would not bind this \`_t\` to the addon. ${MEND}`);
        }
    }
    for (const node of nodes) {
        const reExported = ts.isExportSpecifier(node) && namesGettext(node);
        const callee = ts.isCallExpression(node) ? node.expression.getText() : "";
        const unbound = /(^_t\d+|\._t)$/.test(callee) || (callee === "_t" && !imports.length);
        if (reExported || unbound) {
            refuse(node, `This \`_t\` is renamed, or not bound to the addon. ${MEND}`);
        }
    }
}

/** @param {CompiledModule} module */
function checkTerms({ tree, refuse }) {
    for (const call of descendants(tree).filter(ts.isCallExpression)) {
        const [term] = call.arguments;
        if (call.expression.getText() === "_t" && !(term && ts.isStringLiteral(term))) {
            refuse(call, 'Odoo extracts only literal terms. Write `_t("Top %s", count)`.');
        }
    }
}

export const TRANSLATION_RULES = [checkBinding, checkTerms];
