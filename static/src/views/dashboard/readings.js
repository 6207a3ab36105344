// Generated from src/views/dashboard/readings.ts by build.mjs. Do not edit.
import { formatCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { evaluate, parseExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { formatFloat } from "@web/core/utils/numbers";
import { failureMessage } from "@web_owlboard/core/failures";
import { formatValue } from "@web_owlboard/core/format";
const NO_VALUE = "—";
const USED_NAME = /record\.(\w+)/g;
const FUNCTIONS = /* @__PURE__ */ new Map([
  ["abs", (value) => Math.abs(value)],
  ["round", (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits]
]);
function withoutCalls(node, context) {
  if (typeof node !== "object" || !node) {
    return node;
  }
  if (Array.isArray(node)) {
    return node.map((child) => withoutCalls(child, context));
  }
  const { fn, args } = node;
  const call = FUNCTIONS.get(fn?.value);
  if (call) {
    const value = call(...args.map((arg) => valueOf(arg, context)));
    return { ...parseExpr("0"), value };
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, child]) => [key, withoutCalls(child, context)])
  );
}
function valueOf(node, context) {
  return Number(evaluate(withoutCalls(node, context), context));
}
function format(value, { widget, valueLabel }, figure) {
  if (widget === "monetary") {
    const company = user.activeCompany;
    return formatCurrency(value, figure?.currency_id || company.currency_id);
  }
  const formatter = registry.category("formatters").get(widget, null);
  if (formatter) {
    return formatter(value, {});
  }
  const measure = valueLabel && figure && { measure: { ...figure.measure, unit: false } };
  return figure ? formatValue(value, { ...figure, ...measure }) : formatFloat(value);
}
export function readingsOf(statistics, results) {
  const readings = /* @__PURE__ */ new Map();
  const record = {};
  function ofAggregate(statistic, result) {
    if ("error" in result) {
      return { text: NO_VALUE, problem: result.error.message };
    }
    const { value, warnings } = result;
    record[statistic.name] = typeof value === "number" ? value : NaN;
    const text = typeof value === "number" ? format(value, statistic, result) : formatValue(value, result);
    return { text, warning: warnings.map(({ message }) => message).join(" ") };
  }
  function ofFormula(statistic, formula) {
    const used = [...formula.matchAll(USED_NAME)].map(([, name]) => name ?? "");
    const lacking = used.find((name) => !(name in record));
    if (lacking) {
      const problem = readings.get(lacking)?.problem ?? _t("“%s” is not available to you.", lacking);
      return { text: NO_VALUE, problem };
    }
    try {
      const value = valueOf(parseExpr(formula.trim().split(/\s+/).join(" ")), { record });
      record[statistic.name] = Number.isFinite(value) ? value : NaN;
      const warning = used.map((name) => readings.get(name)?.warning).find(Boolean);
      return { text: Number.isFinite(value) ? format(value, statistic) : NO_VALUE, warning };
    } catch (error) {
      return { text: NO_VALUE, problem: failureMessage(error) };
    }
  }
  for (const statistic of statistics) {
    const result = statistic.query && results[statistic.name];
    if (result) {
      readings.set(statistic.name, ofAggregate(statistic, result));
    }
  }
  for (const statistic of statistics) {
    if (statistic.formula) {
      readings.set(statistic.name, ofFormula(statistic, statistic.formula));
    }
  }
  return readings;
}
