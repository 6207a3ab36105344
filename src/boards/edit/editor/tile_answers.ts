import type { Query } from "@web_owlboard/core/types";
import { isOverTime, kindFor, suits, withFewSeries } from "@web_owlboard/indicators/suggestions";
import { GOOD_DIRECTION } from "@web_owlboard/tiles/common_options";
import type { FurtherFigure, OptionField } from "@web_owlboard/tiles/form";
import { splitFor } from "@web_owlboard/tiles/needs";
import type { Tile } from "@web_owlboard/tiles/registry";
import type { Catalog } from "./catalog";
import {
    canBeRanked,
    editedQuery,
    formOf,
    inherits,
    patched,
    withKind,
    withModel,
    withQuery,
} from "./tile_edits";
import type { Change, Options } from "./tile_edits";
import { described, isUndescribed } from "./undescribed";

/** Asked beside its date, by every kind that has groupings. */
export const AUTO_INTERVAL = "auto_interval";

/** Gets the tile's latest query too, to tell whether the answer is still about its records. */
export type OptionChange = (latest: unknown, query: Query | null) => unknown;

/** All that the user has answered, in any order and under any kind, and the tile that it makes. */
export class TileAnswers {
    private readonly catalog: Catalog;
    private kind: string;
    /** The query as last edited, and every kind's options. Trying a kind leaves it as it is. */
    private given: Tile;
    /** For each option, the question that its value answers. */
    private readonly origins: Map<string, OptionField>;
    /** Until then, the kind of an indicator's tile follows its split. */
    private isKindChosen: boolean;

    constructor(tile: Tile, catalog: Catalog, isKindChosen = true) {
        this.catalog = catalog;
        this.isKindChosen = isKindChosen;
        this.kind = tile.kind;
        this.given = tile;
        this.origins = new Map(formOf(tile.kind).options.map((field) => [field.name, field]));
    }

    private get fitted(): Tile {
        return withKind(this.given, this.kind, this.catalog.about(this.given.query));
    }

    get tile(): Tile {
        const tile = this.fitted;
        const { source } = formOf(this.kind);
        const isAsked = ([name, value]: [string, unknown]) => {
            const origin = this.origins.get(name);
            return name === AUTO_INTERVAL
                ? source && source.groupings.max > 0
                : !origin || inherits(this.kind, origin, value);
        };
        const options = Object.fromEntries(Object.entries(tile.options).filter(isAsked));
        return { ...tile, query: source ? tile.query : null, options };
    }

    setKind(kind: string) {
        this.kind = kind;
        this.isKindChosen = true;
        // A kind with its own word on what is good, as a traffic light has, starts from the indicator's.
        const field = formOf(kind).options.find(
            (it) => it.name === GOOD_DIRECTION.name && it !== GOOD_DIRECTION,
        );
        const good = this.catalog.offer(this.given.query?.indicator)?.good;
        if (field && good && good !== "neither") {
            this.editOption(field, (latest) => latest ?? good);
        }
    }

    /** Unlike a model's, an indicator's split is not held to what its kind can show. */
    split(change: Change<string[]>, autoInterval?: boolean) {
        const tile = this.fitted;
        const offer = this.catalog.offer(tile.query?.indicator);
        if (!offer || !tile.query) {
            return;
        }
        const before = tile.query.groupby ?? [];
        const groupby = change(before).sort(
            (a, b) => Number(isOverTime(b)) - Number(isOverTime(a)),
        );
        // "The first 5" of customers would cut months off.
        const isAlike =
            before.length === groupby.length && isOverTime(before[0]) === isOverTime(groupby[0]);
        const edited = editedQuery(tile.query, {
            groupby,
            ...(!isAlike && { limit: undefined, order: undefined }),
        });
        const query = withFewSeries(offer, edited);
        const { source } = formOf(this.kind);
        const fits =
            source &&
            source.groupings.min <= groupby.length &&
            groupby.length <= source.groupings.max &&
            (!source.needsSplit ||
                splitFor(source.needsSplit, query, offer.dimensions) === groupby[0]);
        this.isKindChosen &&= fits && suits(this.kind, offer, query);
        this.kind = this.isKindChosen ? this.kind : kindFor(offer, query);
        const isAutomatic =
            groupby.some(isOverTime) && (autoInterval ?? AUTO_INTERVAL in tile.options);
        const options = patched(tile.options as Options, {
            [AUTO_INTERVAL]: isAutomatic || undefined,
        });
        this.given = { ...tile, kind: this.kind, query, options };
    }

    editQuery(change: Change<Query | null>, autoInterval?: boolean) {
        const tile = this.fitted;
        const query = change(tile.query);
        if (query !== tile.query) {
            const step =
                autoInterval === undefined ? {} : { [AUTO_INTERVAL]: autoInterval || undefined };
            const edited = withQuery(tile, query, this.catalog.about(query));
            this.given = { ...edited, options: patched(tile.options as Options, step) };
        }
    }

    editOption(field: OptionField, change: OptionChange) {
        const { query, options } = this.given;
        const value = change((options as Options)[field.name], query);
        this.origins.set(field.name, field);
        this.given = { ...this.given, options: patched(options, { [field.name]: value }) };
        const ranks =
            field.type === "figures" &&
            Array.isArray(value) &&
            value.some((it: FurtherFigure) => it.ranks);
        if (ranks && query && canBeRanked(query)) {
            // The query's own order would win.
            this.given = { ...this.given, query: patched(query, { order: undefined }) };
        }
    }

    /** Completes each choice of records that the catalog now knows. */
    takeDescriptions() {
        const { query, options } = this.given;
        const description = isUndescribed(query) && this.catalog.known(query.model);
        this.given = { ...this.given, options: described(options, this.catalog) };
        if (description) {
            this.given = withModel(this.given, description, [...this.origins.values()]);
        }
    }
}
