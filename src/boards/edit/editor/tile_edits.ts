/** How one choice in the editor bears on the rest of a tile. What no form declares is kept. */
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { isAdditive } from "@web_owlboard/tiles/figures";
import type { OptionField, TileForm } from "@web_owlboard/tiles/form";
import { splitFor } from "@web_owlboard/tiles/needs";
import { tileKinds } from "@web_owlboard/tiles/registry";
import type { Tile } from "@web_owlboard/tiles/registry";
import { pathOf } from "./catalog";

export type Options = Record<string, unknown>;
export type Source = Exclude<TileForm["source"], false>;
/**
 * An answer is a change to the latest value, not a new value: while Owl waits for the server, the
 * inputs on screen still hold the props of before.
 */
export type Change<T> = (latest: T) => T;

const DEFAULT_FORM: TileForm = {
    source: { measure: "any", groupings: { min: 0, max: 2 }, limit: true },
    options: [],
};
const PEOPLE = ["user_id", "invoice_user_id", "user_ids", "partner_id", "country_id"];
const STAGES = ["stage_id", "state"];

export function formOf(kind: string): TileForm {
    return tileKinds.get(kind, undefined)?.form ?? DEFAULT_FORM;
}

/** `undefined` removes a key, as JSON would. */
export function patched<T extends object>(values: T, patch: Partial<T>): T {
    const entries = Object.entries({ ...values, ...patch });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** The keys of a query that mean the same for any records. */
export const PORTABLE = ["period", "limit"];

export function freshQuery({ model, date_field }: ModelDescription, former: Query | null): Query {
    const { period, limit } = former ?? {};
    // Records that were chosen by a menu come with its filter.
    const domain = former?.model === model ? former.domain : undefined;
    return editedQuery({ model, domain, period, limit }, { date_field: date_field || undefined });
}

export function canRun(query: Query): boolean {
    const dates = query.groupby?.filter((spec) => /:\w+$/.test(spec)).map(pathOf) ?? [];
    const isOwnDate = dates.length === 1 && (query.date_field ?? dates[0]) === dates[0];
    return isOwnDate && isAdditive(query) && !query.limit && !query.order;
}

/** Buckets of time are not kept by their figure: the gaps would not show. */
export function canKeep({ groupby = [] }: Query): boolean {
    return groupby.length === 1 && !/:\w+$/.test(groupby[0] ?? "");
}

/** Whether its groups come highest first, in which case a further figure may rank them instead. */
export function canBeRanked({ groupby = [], order = "value desc" }: Query): boolean {
    return order === "value desc" && groupby.length > 0 && !groupby.some((it) => it.includes(":"));
}

/** Also drops the keys that the patch leaves without meaning, which the engine would refuse. */
export function editedQuery(query: Query, patch: Partial<Query>): Query {
    const next = patched(query, patch);
    const isGrouped = Boolean(next.groupby?.length);
    const names = ["value", next.measure ?? "__count", ...(next.groupby ?? [])];
    const terms = next.order?.split(",").map((term) => term.trim().split(" ")[0] ?? "") ?? [];
    const isReshaped = "measure" in patch || "groupby" in patch;
    return patched(next, {
        ...(isReshaped && !terms.every((term) => names.includes(term)) && { order: undefined }),
        ...("groupby" in patch && !isGrouped && { groupby: undefined, order: undefined }),
        ...(next.groupby?.length !== 2 && { series_limit: undefined }),
        ...("groupby" in patch && !canKeep(next) && { having: undefined }),
        ...(!canRun(next) && { running: undefined }),
        ...(!next.date_field && !next.indicator && { period: undefined, compare: undefined }),
        ...(!next.date_field && next.rate === "date" && { rate: undefined }),
    });
}

function likelyGroupings(
    { groupings }: Source,
    query: Query,
    description?: ModelDescription,
): string[] {
    const offered = description?.groupings ?? [];
    const named = (names: string[]) =>
        names.filter((name) => offered.some((it) => it.name === name));
    const date = query.indicator ? description?.date_field : query.date_field;
    const overTime = date ? [`${date}:month`] : [];
    const first = { time: overTime, stages: named(STAGES) };
    return [
        ...(groupings.likely ? first[groupings.likely] : []),
        ...named([...PEOPLE.slice(0, 1), ...STAGES, ...PEOPLE]),
        ...offered.filter(({ type }) => /selection|many2one/.test(type)).map(({ name }) => name),
        ...(query.indicator ? [...offered.map(({ name }) => name), ...overTime] : []),
    ];
}

/** Takes out of a query what its kind does not ask for, sparing what `former` already had. */
function trimmed(tile: Tile, description?: ModelDescription, former?: Query | null): Tile {
    const { source } = formOf(tile.kind);
    if (!source || !tile.query) {
        return tile;
    }
    const { groupby = [], measure = "", limit, running, having } = tile.query;
    const field = description?.measures.find(({ name }) => name === pathOf(measure));
    const isShown = { none: !measure, number: !field?.type.startsWith("date"), any: true };
    const { max } = source.groupings;
    const query = editedQuery(tile.query, {
        ...(groupby.length > max &&
            groupby !== former?.groupby && { groupby: groupby.slice(0, max) }),
        ...(!source.limit && limit !== former?.limit && { limit: undefined }),
        ...(!source.limit && having !== former?.having && { having: undefined }),
        ...(!source.running && running !== former?.running && { running: undefined }),
        ...(!isShown[source.measure] && measure !== former?.measure && { measure: undefined }),
    });
    return { ...tile, query };
}

/** Gives a query as many groupings as its kind needs, so that there is a preview at once. */
function fitted(tile: Tile, description?: ModelDescription): Tile {
    const { source } = formOf(tile.kind);
    if (!source || !tile.query) {
        return tile;
    }
    if (source.needsSplit) {
        const split = splitFor(source.needsSplit, tile.query, description?.groupings ?? []);
        const query = editedQuery(tile.query, { groupby: split ? [split] : [] });
        return trimmed({ ...tile, query }, description);
    }
    const groupby = [...(tile.query.groupby ?? [])];
    let { options } = tile;
    for (const spec of likelyGroupings(source, tile.query, description)) {
        if (groupby.length < source.groupings.min && !groupby.map(pathOf).includes(pathOf(spec))) {
            groupby.push(spec);
            options = spec === pathOf(spec) ? options : { ...options, ...{ auto_interval: true } };
        }
    }
    return trimmed({ ...tile, query: editedQuery(tile.query, { groupby }), options }, description);
}

function without(options: object, names: string[]): Options {
    return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}

export function withKind(tile: Tile, kind: string, description?: ModelDescription): Tile {
    return kind === tile.kind ? tile : fitted({ ...tile, kind }, description);
}

/** The edit may come from the form of another kind, which stays on screen while this one loads. */
export function withQuery(tile: Tile, query: Query | null, description?: ModelDescription): Tile {
    return trimmed({ ...tile, query }, description, tile.query);
}

/** Whether a kind can take over the value that was given for another kind's option. */
export function inherits(kind: string, field: OptionField, value: unknown): boolean {
    const { name, type } = field;
    const heir = formOf(kind).options.find((it) => it.name === name && it.type === type);
    return heir?.type === "choice" && heir !== field
        ? heir.choices.some(([it]) => it === value)
        : Boolean(heir);
}

export const isWholeQuery = (value: object) => "model" in value || "indicator" in value;

/** Whether an option names fields of the tile's model. */
export function isBound({ type }: OptionField, value?: unknown): boolean {
    const isPartialQuery = type === "target" && value instanceof Object && !isWholeQuery(value);
    return isPartialQuery || ["measures", "figures", "grouping", "fields", "sort"].includes(type);
}

/** Whatever names a field or a view of the former model goes with it. */
export function withModel(
    tile: Tile,
    description: ModelDescription,
    fields = formOf(tile.kind).options,
): Tile {
    const bound = fields.filter((field) => isBound(field, (tile.options as Options)[field.name]));
    const options = without(tile.options, ["list_view", ...bound.map(({ name }) => name)]);
    return fitted({ ...tile, query: freshQuery(description, tile.query), options }, description);
}

export function isBlank(value: unknown): boolean {
    return value instanceof Object ? !Object.keys(value).length : (value ?? "") === "";
}
