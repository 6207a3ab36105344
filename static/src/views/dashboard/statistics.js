// Generated from src/views/dashboard/statistics.ts by build.mjs. Do not edit.
import { exprToBoolean } from "@web/core/utils/strings";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { attribute } from "@web_owlboard/views/dashboard/parts";
export const COUNT = "__count";
const NUMBERS = ["integer", "float", "monetary"];
const OF_GROUPS = ["bool_and", "bool_or", "array_agg"];
const OPERATORS = [
  ...["sum", "avg", "min", "max", "count", "count_distinct"],
  ...["stddev", "stddev_pop", "variance", "var_pop", ...OF_GROUPS]
];
const VALUES_LISTED = 10;
const SYNONYMS = {
  sum_currency: "sum",
  every: "bool_and",
  stddev_samp: "stddev",
  var_samp: "variance",
  array_agg_distinct: "array_agg",
  recordset: "array_agg"
};
const canonical = (operator) => SYNONYMS[operator] ?? operator;
export function ownOperator({ fields }, name, isCounted = false) {
  const { type = "float", aggregator } = fields[name] ?? {};
  if (name === "id") {
    return "count";
  }
  if (type === "many2one") {
    return "count_distinct";
  }
  const own = canonical(aggregator || "");
  if (OPERATORS.includes(own)) {
    return own;
  }
  return isCounted && !NUMBERS.includes(type) ? "count" : "sum";
}
function asked(node, source) {
  const field = attribute(node, "field");
  const type = source.fields[field]?.type ?? "";
  const operator = canonical(attribute(node, "group_operator").trim().toLowerCase()) || ownOperator(source, field, attribute(node, "measure").startsWith(COUNT));
  const records = { model: source.resModel, domain: attribute(node, "domain") };
  if (OF_GROUPS.includes(operator)) {
    const groupby = [type.startsWith("date") ? "".concat(field, ":day") : field];
    const query = { ...records, groupby, limit: VALUES_LISTED };
    return { query, ofGroups: operator };
  }
  if (field === "id" && operator.startsWith("count")) {
    return { query: records };
  }
  if (operator !== "count") {
    return { query: { ...records, measure: "".concat(field, ":").concat(operator) } };
  }
  const isAlwaysSet = [...NUMBERS, "boolean"].includes(type);
  const domain = joinDomains([[field, "!=", false]], records.domain);
  return { query: isAlwaysSet ? records : { ...records, domain } };
}
function viewMeasure(node, { fields }) {
  const name = attribute(node, "measure") || attribute(node, "field");
  const { type = "", aggregator } = fields[name] ?? {};
  const isMeasure = type === "many2one" || aggregator === "count_distinct" || NUMBERS.includes(type) && aggregator;
  return isMeasure && name !== "id" ? name : COUNT;
}
export function statisticOf(node, source) {
  const name = attribute(node, "name") || attribute(node, "value");
  const [field, domain] = [attribute(node, "field"), attribute(node, "domain")];
  const label = attribute(node, "string") || source.fields[field]?.string || name;
  const shared = {
    tag: "statistic",
    name,
    label,
    help: attribute(node, "help"),
    widget: attribute(node, "widget"),
    valueLabel: attribute(node, "value_label")
  };
  if (node.tagName === "formula") {
    return { ...shared, formula: attribute(node, "value") };
  }
  const isClickable = exprToBoolean(attribute(node, "clickable"), true);
  if (!field) {
    const period = attribute(node, "period") || void 0;
    const query = { indicator: attribute(node, "indicator"), domain, period };
    return { ...shared, query, opensRecords: isClickable };
  }
  const click = {
    measure: viewMeasure(node, source),
    domain,
    label: attribute(node, "domain_label") || label
  };
  return { ...shared, ...asked(node, source), ...isClickable && { click } };
}
