// Generated from src/boards/from_view/portable_domain.ts by build.mjs. Do not edit.
import { evaluate, formatAST } from "@web/core/py_js/py";
import { toPyValue } from "@web/core/py_js/py_utils";
const LIST = 4;
const NAME = 5;
const TUPLE = 10;
const STRING = 1;
const LIVE_NAMES = /* @__PURE__ */ new Set([
  ...["uid", "allowed_company_ids", "current_company_id", "today", "current_date", "now"],
  ...["context_today", "relativedelta", "datetime", "time"]
]);
function namesIn(node) {
  if (!node || typeof node !== "object") {
    return [];
  }
  const ast = node;
  return ast.type === NAME ? [ast.value] : Object.values(node).flatMap(namesIn);
}
function portable(ast, context) {
  if (ast.type === LIST || ast.type === TUPLE) {
    return { ...ast, value: ast.value.map((item) => portable(item, context)) };
  }
  const stays = ast.type === STRING || namesIn(ast).every((name) => LIVE_NAMES.has(name));
  return stays ? ast : toPyValue(evaluate(ast, context));
}
export function portableDomain(domain, context) {
  return formatAST(portable(domain.ast, context));
}
