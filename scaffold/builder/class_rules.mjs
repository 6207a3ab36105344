// Class fields are set right after `super()`: before Owl's hooks can work, and after the `setup()`
// that Odoo's models call from their constructor.
import ts from "typescript";
import { descendants } from "./compile.mjs";

/** @typedef {import("./compile.mjs").CompiledModule} CompiledModule */

const HOOK = /^(use[A-Z]\w*|on(Will[A-Z]\w*|Mounted|Patched|Rendered|Error))$/;
const SET_BY_OWL = ["props", "env"];

/** @param {ts.Node} root */
const runAtOnce = (root) => descendants(root, (node) => !ts.isFunctionLike(node));

/** @param {string} name */
const mend = (name) => `Write \`declare ${name}: Type\`, and assign it in setup().`;

/** @param {CompiledModule} module */
function checkHooksInFields({ tree, refuse }) {
    for (const field of descendants(tree).filter(ts.isPropertyDeclaration)) {
        const calls = runAtOnce(field).filter(ts.isCallExpression);
        if (calls.some(({ expression }) => HOOK.test(expression.getText()))) {
            refuse(field, `A hook cannot run in a class field. ${mend(field.name.getText())}`);
        }
    }
}

/** @param {ts.ClassLikeDeclaration} declaration */
function assignedInSetup({ members }) {
    const setup = members
        .filter(ts.isMethodDeclaration)
        .find((it) => it.name.getText() === "setup");
    return (setup?.body ? runAtOnce(setup.body) : [])
        .filter(ts.isBinaryExpression)
        .filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.EqualsToken)
        .map(({ left }) => left.getText());
}

/** @param {CompiledModule} module */
function checkWipedFields({ tree, refuse }) {
    const subclasses = descendants(tree)
        .filter(ts.isClassLike)
        .filter(({ heritageClauses }) => heritageClauses);
    for (const subclass of subclasses) {
        const assigned = assignedInSetup(subclass);
        for (const field of subclass.members.filter(ts.isPropertyDeclaration)) {
            const name = field.name.getText();
            if (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) {
                continue;
            }
            if (SET_BY_OWL.includes(name) && !field.initializer) {
                refuse(field, `This field wipes Owl's. Write \`declare ${name}: Type\`.`);
            } else if (assigned.includes(`this.${name}`) && !name.startsWith("#")) {
                refuse(field, `This field can wipe what setup() sets. ${mend(name)}`);
            }
        }
    }
}

export const CLASS_RULES = [checkHooksInFields, checkWipedFields];
