/** The tile that all the splits of a trail are made from. */
import { ALL_TIME } from "@web_owlboard/core/periods";
import type { FormulaQuery, Query } from "@web_owlboard/core/types";
import type { FurtherFigure } from "../form";
import type { Tile } from "../registry";

type Asked = Query | FormulaQuery;

const OF_ROWS = ["groupby", "order", "limit", "series_limit", "having", "running", "also"];

/** Options are free-form, and so are the keys that a kind may put in a query. */
const keeping = <T extends object>(source: T, keeps: (key: string) => boolean) =>
    Object.fromEntries(Object.entries(source).filter(([key]) => keeps(key))) as T;
export const omit = <T extends object>(source: T, ...keys: string[]) =>
    keeping(source, (key) => !keys.includes(key));
export const pick = <T extends object>(source: T, ...keys: string[]) =>
    keeping(source, (key) => keys.includes(key));

/** The tile without its rows, from what it came to ask: a kind may have built that in its own way. */
export function wholeOf(tile: Tile, asked: Asked, followsPeriod: boolean): Tile {
    const total = (query: Query) => ({
        ...omit(query, ...OF_ROWS, "compare", "label"),
        period: followsPeriod ? undefined : (query.period ?? (query.date_field && ALL_TIME)),
    });
    const query =
        "formula" in asked
            ? {
                  ...omit(asked, ...OF_ROWS, "label"),
                  queries: Object.fromEntries(
                      Object.entries(asked.queries).map(([name, part]) => [name, total(part)]),
                  ),
              }
            : { ...total(asked), ...pick(tile.query ?? {}, "compare", "also") };
    const options = {
        ...omit(tile.options, "pivot", "auto_interval", "stacked", "measures"),
        ...furtherFigures(tile, asked),
    };
    return { name: tile.name, kind: tile.kind, query: query as Query, options };
}

/** Such a figure is grouped by a field of its own, and nothing tells which suits another split. */
export function hasOwnGroupings({ also = [] }: Asked): boolean {
    return also.some((further) => typeof further !== "string" && further.groupby);
}

function furtherFigures({ options }: Tile, asked: Asked) {
    const { measures } = options as { measures?: (string | FurtherFigure)[] };
    // A figure of now has a date only beside a split by time, and must keep it within a month.
    const dated = measures?.map((entry, at) => {
        const { date_field } = Object(asked.also?.[at]) as Query;
        return typeof entry === "object" && entry.query && date_field
            ? { ...entry, query: { ...entry.query, date_field } }
            : entry;
    });
    return dated && !hasOwnGroupings(asked) ? { measures: dated } : {};
}
