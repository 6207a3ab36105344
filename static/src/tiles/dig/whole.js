// Generated from src/tiles/dig/whole.ts by build.mjs. Do not edit.
import { ALL_TIME } from "@web_owlboard/core/periods";
const OF_ROWS = ["groupby", "order", "limit", "series_limit", "having", "running", "also"];
const keeping = (source, keeps) => Object.fromEntries(Object.entries(source).filter(([key]) => keeps(key)));
export const omit = (source, ...keys) => keeping(source, (key) => !keys.includes(key));
export const pick = (source, ...keys) => keeping(source, (key) => keys.includes(key));
export function wholeOf(tile, asked, followsPeriod) {
  const total = (query2) => ({
    ...omit(query2, ...OF_ROWS, "compare", "label"),
    period: followsPeriod ? void 0 : query2.period ?? (query2.date_field && ALL_TIME)
  });
  const query = "formula" in asked ? {
    ...omit(asked, ...OF_ROWS, "label"),
    queries: Object.fromEntries(
      Object.entries(asked.queries).map(([name, part]) => [name, total(part)])
    )
  } : { ...total(asked), ...pick(tile.query ?? {}, "compare", "also") };
  const options = {
    ...omit(tile.options, "pivot", "auto_interval", "stacked", "measures"),
    ...furtherFigures(tile, asked)
  };
  return { name: tile.name, kind: tile.kind, query, options };
}
export function hasOwnGroupings({ also = [] }) {
  return also.some((further) => typeof further !== "string" && further.groupby);
}
function furtherFigures({ options }, asked) {
  const { measures } = options;
  const dated = measures?.map((entry, at) => {
    const { date_field } = Object(asked.also?.[at]);
    return typeof entry === "object" && entry.query && date_field ? { ...entry, query: { ...entry.query, date_field } } : entry;
  });
  return dated && !hasOwnGroupings(asked) ? { measures: dated } : {};
}
