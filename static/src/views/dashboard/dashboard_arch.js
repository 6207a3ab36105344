// Generated from src/views/dashboard/dashboard_arch.ts by build.mjs. Do not edit.
import { evaluateBooleanExpr, evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { failureMessage } from "@web_owlboard/core/failures";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { groupOf, inMarkup, onPage } from "@web_owlboard/views/dashboard/layout";
import { isMarkup, markupOf } from "@web_owlboard/views/dashboard/markup";
import { attribute } from "@web_owlboard/views/dashboard/parts";
import { COUNT, ownOperator, statisticOf } from "@web_owlboard/views/dashboard/statistics";
const OF_QUERY = [
  ...["indicator", "domain", "limit", "order", "date_field", "period", "compare", "rate"],
  ...["series_limit", "running", "having", "also", "balance", "negate"]
];
function measureOf(asked, source) {
  if (asked.includes(":")) {
    return asked.endsWith(":count") ? COUNT : asked;
  }
  const operator = asked.startsWith(COUNT) ? "count" : ownOperator(source, asked);
  return operator === "count" ? COUNT : "".concat(asked, ":").concat(operator);
}
function widget(node, source) {
  const name = attribute(node, "name");
  if (!tileKinds.contains(name) && registry.category("view_widgets").contains(name)) {
    return { tag: "widget", node };
  }
  const kind = tileKinds.contains(name) ? name : name.replace(/_chart$/, "");
  const text = attribute(node, "options") || attribute(node, "attrs") || "{}";
  const given = evaluateExpr(text, source.context);
  const { groupby, measure = COUNT, title: ownTitle, ...rest } = given;
  const keys = (areOfQuery) => Object.fromEntries(
    Object.entries(rest).filter(([key]) => OF_QUERY.includes(key) === areOfQuery)
  );
  const isDate = (spec) => source.fields[spec]?.type.startsWith("date") || given.indicator && spec === "date";
  const query = {
    ...keys(true),
    ...!("indicator" in given) && {
      model: source.resModel,
      measure: measureOf(String(measure), source)
    },
    groupby: [groupby ?? []].flat().map((it) => isDate(it) ? "".concat(it, ":month") : it)
  };
  const { label = name, size, form } = tileKinds.get(kind, void 0) ?? {};
  const title = attribute(node, "title") || attribute(node, "string") || String(ownTitle ?? label);
  const options = keys(false);
  const tile = { name: title, kind, options, query: form?.source === false ? null : query };
  return { tag: "tile", tile, rows: size?.h ?? 2 };
}
export function parseDashboard(source) {
  const statistics = [];
  const { context } = source;
  function partOf(node) {
    const number = (name) => Math.max(Number(attribute(node, name)) || 0, 0);
    const span = number("colspan") || number("col") || 1;
    const label = attribute(node, "string");
    switch (node.tagName) {
      case "group":
        return {
          ...groupOf(label, number("col"), partsOf(node)),
          span: number("colspan") || 1
        };
      case "aggregate":
      case "formula":
        statistics.push(statisticOf(node, source));
        return { ...statistics.at(-1), span };
      case "view":
        return {
          tag: "view",
          span,
          type: attribute(node, "type").replace(/^tree$/, "list"),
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
      case "separator":
        return { tag: "separator", label, span };
      case "newline":
        return { tag: "newline", span };
      default:
        return isMarkup(node.tagName) ? { ...markupOf(node, inMarkup(partsOf(node))), span } : partsOf(node).filter(({ tag }) => tag !== "text");
    }
  }
  function partsOf(parent) {
    return [...parent.childNodes].flatMap((node) => {
      if (!(node instanceof Element)) {
        const isText = node.nodeType === Node.TEXT_NODE;
        return isText ? { tag: "text", text: node.textContent ?? "", span: 1 } : [];
      }
      const part = partOf(node);
      const isInvisible = evaluateBooleanExpr(attribute(node, "invisible"), {
        ...context,
        context
      });
      return isInvisible ? [] : part;
    });
  }
  return { parts: onPage(partsOf(source.arch)), statistics };
}
