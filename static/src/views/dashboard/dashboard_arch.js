// Generated from src/views/dashboard/dashboard_arch.ts by build.mjs. Do not edit.
import { evaluateBooleanExpr, evaluateExpr } from "@web/core/py_js/py";
import { exprToBoolean } from "@web/core/utils/strings";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { failureMessage } from "@web_owlboard/core/failures";
import { tileKinds } from "@web_owlboard/tiles/registry";
const COUNT = "__count";
const NUMBERS = ["integer", "float", "monetary"];
const AGGREGATORS = ["sum", "avg", "min", "max", "count", "count_distinct"];
const attribute = (node, name) => node.getAttribute(name) ?? "";
function defaultAggregator({ fields }, name) {
  const { type = "float", aggregator = "" } = fields[name] ?? {};
  if (type === "many2one") {
    return "count_distinct";
  }
  return AGGREGATORS.includes(aggregator) ? aggregator : "sum";
}
function aggregateQuery(node, source) {
  const field = attribute(node, "field");
  const aggregator = attribute(node, "group_operator") || defaultAggregator(source, field);
  const domain = attribute(node, "domain");
  const model = source.resModel;
  if (field === "id" && aggregator.startsWith("count")) {
    return { model, domain };
  }
  if (aggregator !== "count") {
    return { model, domain, measure: "".concat(field, ":").concat(aggregator) };
  }
  const isAlwaysSet = [...NUMBERS, "boolean"].includes(source.fields[field]?.type ?? "");
  return { model, domain: isAlwaysSet ? domain : joinDomains([[field, "!=", false]], domain) };
}
function viewMeasure(node, { fields }) {
  const name = attribute(node, "measure") || attribute(node, "field");
  const { type = "", aggregator } = fields[name] ?? {};
  const isMeasure = type === "many2one" || NUMBERS.includes(type) && aggregator;
  return isMeasure && name !== "id" ? name : COUNT;
}
function statistic(node, source) {
  const name = attribute(node, "name") || attribute(node, "value");
  const label = attribute(node, "string") || source.fields[attribute(node, "field")]?.string || name;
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
  const click = {
    measure: viewMeasure(node, source),
    domain: attribute(node, "domain"),
    label: attribute(node, "domain_label") || label
  };
  const isClickable = exprToBoolean(attribute(node, "clickable"), true);
  return { ...shared, query: aggregateQuery(node, source), ...isClickable && { click } };
}
function widget(node, source) {
  const name = attribute(node, "name");
  const kind = tileKinds.contains(name) ? name : name.replace(/_chart$/, "");
  const text = attribute(node, "options") || attribute(node, "attrs") || "{}";
  const given = evaluateExpr(text, source.context);
  const {
    groupby,
    measure: asked = COUNT,
    domain,
    limit,
    order,
    date_field,
    period,
    compare,
    rate,
    ...options
  } = given;
  const field = String(asked).startsWith(COUNT) ? COUNT : String(asked);
  const isWhole = field === COUNT || field.includes(":");
  const query = {
    ...{ model: source.resModel, domain, limit, order, date_field, period, compare, rate },
    measure: isWhole ? field : "".concat(field, ":").concat(defaultAggregator(source, field)),
    groupby: [groupby ?? []].flat().map(
      (spec) => source.fields[spec]?.type.startsWith("date") ? "".concat(spec, ":month") : spec
    )
  };
  const { label = name, size, form } = tileKinds.get(kind, void 0) ?? {};
  const title = attribute(node, "title") || attribute(node, "string") || String(label);
  const tile = { name: title, kind, options, query: form?.source === false ? null : query };
  return { tag: "tile", tile, rows: size?.h ?? 2 };
}
export function parseDashboard(source) {
  const statistics = [];
  const { context } = source;
  function partOf(node) {
    const number = (name) => Math.max(Number(attribute(node, name)) || 0, 0);
    const span = number("colspan") || number("col") || 1;
    switch (node.tagName) {
      case "group": {
        const label = attribute(node, "string");
        return {
          tag: "group",
          label,
          span: number("colspan") || 1,
          columns: number("col"),
          children: partsOf(node)
        };
      }
      case "aggregate":
      case "formula":
        statistics.push(statistic(node, source));
        return { ...statistics.at(-1), span };
      case "view":
        return {
          tag: "view",
          span,
          type: attribute(node, "type"),
          ref: attribute(node, "ref")
        };
      case "widget":
        try {
          return { ...widget(node, source), span };
        } catch (error) {
          return {
            tag: "notice",
            span,
            text: "".concat(attribute(node, "name"), ": ").concat(failureMessage(error))
          };
        }
      default:
        return null;
    }
  }
  function partsOf(parent) {
    return [...parent.children].flatMap((node) => {
      const part = partOf(node);
      const isInvisible = evaluateBooleanExpr(attribute(node, "invisible"), {
        ...context,
        context
      });
      return part && !isInvisible ? part : [];
    });
  }
  return { parts: partsOf(source.arch), statistics };
}
