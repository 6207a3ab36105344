// Generated from src/tiles/form.ts by build.mjs. Do not edit.
/** What the tile editor asks for. A kind declares it; the editor has one input for each type. */
import type { Query } from "../core/types";
/** What the editor knows of a tile's figure. */
export interface FigureFacts {
    addsUp: boolean;
    isDated: boolean;
}
/** An entry of an option of type "figures": a measure, a query or a formula. */
export interface FurtherFigure {
    measure?: string;
    query?: Query;
    /** Over the tile's own figure, `a`, and the further ones from `b` on. */
    formula?: string;
    unit?: "ratio";
    label?: string;
    shape?: "bar" | "line" | "none";
    /** The groups are ranked by it, not by the tile's own figure. */
    ranks?: boolean;
}
/** A split by the records of one model. */
export interface SplitNeed {
    model: string;
    /** The field of a contact that leads there. Other models tend to use the same name. */
    field: string;
}
export interface TileForm {
    /** False for a kind without a `query` of its own. */
    source: false | {
        /** "none" hides the measure; "number" leaves out earliest and latest dates. */
        measure: "none" | "number" | "any";
        /** `likely` is the split that a new tile starts with. By default it is a person. */
        groupings: {
            min: 0 | 1 | 2;
            max: 0 | 1 | 2;
            likely?: "time" | "stages";
        };
        /** It is offered only where there is such a split, and choosing it picks that. */
        needsSplit?: SplitNeed;
        /** It is offered only for figures whose groups add up to the whole. */
        needsSum?: boolean;
        /** Whether the number of rows can be set. */
        limit: boolean;
        /** Whether a split by time can be a running total. */
        running?: boolean;
    };
    options: OptionField[];
    /** The names of the options that do not apply to the tile as it stands. */
    hidden?(tile: {
        query: Query | null;
        options: object;
    }, facts: FigureFacts): string[];
}
export type OptionField = {
    /** The key in the tile's `options`. */
    name: string;
    label: string;
    help?: string;
    required?: boolean;
} & ({
    type: "boolean";
    default?: boolean;
}
/** With `isInUnit`, it is held against the figure, and is typed in % if that is a ratio. */
 | {
    type: "number";
    default?: number;
    isInUnit?: boolean;
} | {
    type: "text";
    multiline?: boolean;
} | {
    type: "choice";
    choices: [value: string, label: string][];
    default: string;
}
/** A number, or a query. */
 | {
    type: "target";
}
/** Measures of the tile's model, such as `["__count", "amount_total:sum"]`. */
 | {
    type: "measures";
}
/** Further figures: measures, queries, and formulas over them. `hasShapes` asks bar or line. */
 | {
    type: "figures";
    most?: number;
    hasShapes?: boolean;
}
/** One dimension of the tile's indicator, or one field of its model. `none` words no choice. */
 | {
    type: "grouping";
    none: string;
}
/** Names of fields of the tile's model. */
 | {
    type: "fields";
}
/** A sort on the tile's model, such as `"date_order desc"`. */
 | {
    type: "sort";
}
/** Ungrouped queries by name, such as `{ won: {...}, total: {...} }`. `taken` is not free. */
 | {
    type: "queries";
    taken?: string;
});
