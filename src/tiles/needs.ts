/** Whether a query has what a kind's form says that it needs. */
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { isAdditive } from "./figures";
import type { SplitNeed, TileForm } from "./form";

type Fields = ModelDescription["groupings"];

/** The groupings that would do, the likeliest first. An indicator has its dimensions alone. */
function splitsFor(need: SplitNeed, { indicator }: Query, fields: Fields): string[] {
    const own = fields.filter(({ relation }) => relation === need.model).map(({ name }) => name);
    const ofContacts = fields
        .filter(({ relation, type }) => relation === "res.partner" && type === "many2one")
        .map(({ name }) => `${name}.${need.field}`);
    const all = indicator ? own : [...own, ...ofContacts];
    const usual = [need.field, `partner_id.${need.field}`].filter((spec) => all.includes(spec));
    return [...new Set([...usual, ...all])];
}

/** The one grouping to use: the query's own if that will do. */
export function splitFor(need: SplitNeed, query: Query, fields: Fields): string | undefined {
    const splits = splitsFor(need, query, fields);
    const willDo = (spec: string) => splits.includes(spec) || spec.endsWith(`.${need.field}`);
    return query.groupby?.find(willDo) ?? splits[0];
}

export function meetsNeeds(source: TileForm["source"], query: Query, fields: Fields): boolean {
    const { needsSplit, needsSum } = source || {};
    const overlaps = fields.some(
        ({ name, type }) => type === "many2many" && query.groupby?.includes(name),
    );
    return (
        (!needsSplit || Boolean(splitFor(needsSplit, query, fields))) &&
        (!needsSum || (isAdditive(query) && !query.running && !overlaps))
    );
}
