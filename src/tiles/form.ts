/** What the tile editor asks for. A kind declares it; the editor has one input for each type. */

/** A split by the records of one model. */
export interface SplitNeed {
    model: string;
    /** The field of a contact that leads there. Other models tend to use the same name. */
    field: string;
}

export interface TileForm {
    /** False for a kind without a `query` of its own. */
    source:
        | false
        | {
              /** "none" hides the measure; "number" leaves out earliest and latest dates. */
              measure: "none" | "number" | "any";
              /** `likely` is the split that a new tile starts with. By default it is a person. */
              groupings: { min: 0 | 1 | 2; max: 0 | 1 | 2; likely?: "time" | "stages" };
              /** It is offered only where there is such a split, and choosing it picks that. */
              needsSplit?: SplitNeed;
              /** It is offered only for figures whose groups add up to the whole. */
              needsSum?: boolean;
              /** Whether the number of rows can be set. */
              limit: boolean;
          };
    options: OptionField[];
}

export type OptionField = {
    /** The key in the tile's `options`. */
    name: string;
    label: string;
    help?: string;
    required?: boolean;
} & (
    | { type: "boolean"; default?: boolean }
    /** With `isInUnit`, it is held against the figure, and is typed in % if that is a ratio. */
    | { type: "number"; default?: number; isInUnit?: boolean }
    | { type: "text"; multiline?: boolean }
    | { type: "choice"; choices: [value: string, label: string][]; default: string }
    /** A number, or a query. */
    | { type: "target" }
    /** Measures of the tile's model, such as `["__count", "amount_total:sum"]`. */
    | { type: "measures" }
    /** Names of fields of the tile's model. */
    | { type: "fields" }
    /** A sort on the tile's model, such as `"date_order desc"`. */
    | { type: "sort" }
    /** Ungrouped queries by name, such as `{ won: {...}, total: {...} }`. */
    | { type: "queries" }
);
