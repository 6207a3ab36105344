// Generated from src/boards/edit/definition/definition.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { escapeRegExp } from "@web/core/utils/strings";
const KEY = /[a-z]\w*(?:\.[a-z]\w*)+/g;
export const keysIn = (formula) => [...new Set(formula.match(KEY))];
const withOwnName = (offers) => offers.filter(
  ({ key, name }) => !offers.some((it) => it.key !== key && it.name.toLowerCase() === name.toLowerCase())
);
export function inWords(formula, offers) {
  const named = withOwnName(offers);
  return formula.replace(KEY, (key) => named.find((it) => it.key === key)?.name ?? key);
}
export function inKeys(words, offers) {
  const named = withOwnName(offers).sort((a, b) => b.name.length - a.name.length);
  const names = named.map(({ name }) => escapeRegExp(name)).join("|");
  const pattern = new RegExp(String.raw(_a || (_a = __template(["(?<![p{L}w.])(?:", ")(?![p{L}w.])"], ["(?<![\\p{L}\\w.])(?:", ")(?![\\p{L}\\w.])"])), names), "giu");
  const keyOf = (text) => named.find(({ name }) => name.toLowerCase() === text.toLowerCase())?.key;
  return words.replace(pattern, (text) => keyOf(text) ?? text);
}
export function unknownWords(formula) {
  const words = formula.replace(KEY, "+").match(/\p{L}[^-+*/(),]*/gu) ?? [];
  return words.map((word) => word.trim()).filter((word) => !["min", "max", "abs"].includes(word));
}
export const ownKey = (model, path) => "".concat(model, ".").concat(path).replaceAll(".", "_");
