// Generated from src/boards/edit/definition/definition.ts by build.mjs. Do not edit.
const KEY = /[a-z]\w*(?:\.[a-z]\w*)+/g;
export const keysIn = (formula) => [...new Set(formula.match(KEY))];
export function inWords(formula, nameOf) {
  return formula.replace(KEY, (key) => nameOf(key) ?? key);
}
export const ownKey = (model, path) => "".concat(model, ".").concat(path).replaceAll(".", "_");
