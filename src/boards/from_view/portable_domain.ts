import { Domain } from "@web/core/domain";
import { evaluate, formatAST } from "@web/core/py_js/py";
import type { AST } from "@web/core/py_js/py_parser";
import { toPyValue } from "@web/core/py_js/py_utils";

const LIST = 4;
const NAME = 5;
const TUPLE = 10;
const STRING = 1;

/** What the engine resolves anew for each viewer and each day. */
const LIVE_NAMES = new Set([
    ...["uid", "allowed_company_ids", "current_company_id", "today", "current_date", "now"],
    ...["context_today", "relativedelta", "datetime", "time"],
]);

function namesIn(node: unknown): string[] {
    if (!node || typeof node !== "object") {
        return [];
    }
    const ast = node as AST;
    return ast.type === NAME ? [ast.value] : Object.values(node).flatMap(namesIn);
}

function portable(ast: AST, context: object): AST {
    if (ast.type === LIST || ast.type === TUPLE) {
        return { ...ast, value: ast.value.map((item) => portable(item, context)) };
    }
    const stays = ast.type === STRING || namesIn(ast).every((name) => LIVE_NAMES.has(name));
    return stays ? ast : toPyValue(evaluate(ast, context));
}

/** A domain's text, with what only the view knows, such as `active_id`, filled in. */
export function portableDomain(domain: Domain, context: object): string {
    return formatAST(portable(domain.ast as AST, context));
}
