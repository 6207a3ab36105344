// Generated from src/boards/from_view/view_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isAdditive } from "@web_owlboard/tiles/figures";
export function suggestTile(viewType, { groupBys, context }, base, offer) {
  const rows = context.pivot_row_groupby ?? [];
  const columns = context.pivot_column_groupby ?? [];
  const asked = {
    graph: [context.graph_groupbys, [context.graph_measure]],
    pivot: [[...rows.slice(0, 1), ...columns, ...rows.slice(1)], context.pivot_measures]
  };
  const [askedGroupings = groupBys, askedMeasures = []] = asked[viewType] ?? [];
  const leftOut = [];
  const isPie = viewType === "graph" && context.graph_mode === "pie";
  const hasOneSide = viewType === "pivot" && !(rows.length && columns.length);
  const groupby = keep(
    askedGroupings,
    isPie || hasOneSide ? 1 : 2,
    (spec) => toGrouping(spec, offer),
    leftOut
  );
  const [measure = "__count", ...measures] = keep(
    askedMeasures.map(String),
    viewType === "pivot" && groupby.length === 1 ? Infinity : 1,
    (name) => toMeasure(name, offer),
    leftOut
  );
  const query = { ...base, measure, ...groupby.length && { groupby } };
  if (!groupby.length) {
    return { tile: { kind: "kpi", query, options: {} }, leftOut };
  }
  if (viewType === "pivot") {
    const look = groupby.length === 2 ? { kind: "heatmap" } : { kind: "table" };
    const options = look.kind === "table" ? { measures } : {};
    return { tile: { ...look, query, options }, leftOut };
  }
  const mode = viewType === "graph" && context.graph_mode || "bar";
  const isStacked = groupby.length === 2 && context.graph_stacked !== false;
  const stackedKinds = { bar: "stacked_bar", line: "area" };
  const kind = isStacked && stackedKinds[mode] || mode;
  const canRun = isAdditive(query) && groupby.filter((spec) => spec.includes(":")).length === 1;
  const isCumulative = viewType === "graph" && mode === "line" && context.graph_cumulated;
  if (isCumulative && !canRun) {
    leftOut.push(_t("Cumulative"));
  }
  const order = groupby[0] === "stage_id" && { order: "stage_id" };
  const shape = isCumulative && canRun ? { running: "period" } : order;
  return { tile: { kind, query: { ...query, ...shape }, options: {} }, leftOut };
}
function keep(asked, most, convert, leftOut) {
  const kept = [];
  for (const name of asked) {
    const spec = convert(name);
    if (spec && kept.length < most) {
      kept.push(spec);
    } else {
      leftOut.push(name.split(":")[0] ?? name);
    }
  }
  return [...new Set(kept)];
}
function toGrouping(spec, offer) {
  const [name, interval = "month"] = spec.split(":");
  const field = offer.groupings.find((item) => item.name === name);
  return field && (field.type.startsWith("date") ? "".concat(name, ":").concat(interval) : name);
}
function toMeasure(name, offer) {
  const field = offer.measures.find((item) => item.name === name);
  return name.startsWith("__count") ? "__count" : field && "".concat(name, ":").concat(field.default);
}
