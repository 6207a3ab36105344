// Generated from src/core/types.ts by build.mjs. Do not edit.
/** The contract of `owlboard.metrics.evaluate`, as docs/reference/engine.md describes it. */
export type Domain = unknown[];
/** Days as YYYY-MM-DD, both included. */
export interface DateRange {
    from: string;
    to: string;
}
/** What a board holds its figures against. */
export type BoardComparison = "previous_period" | "previous_year" | "none";
/** `like` names the period of which these days are an earlier or a later one. */
export type Period = string | (DateRange & {
    like?: string;
});
/** A row of a query that has this grouping. */
export interface Within {
    groupby: string;
    key: number | string | boolean;
    running?: Query["running"];
}
/** One record, to which figures are held. A figure that cannot be is an error. */
export interface Tie {
    model: string;
    id: number;
    /** A dimension or a path of fields that leads to it. By default the server finds one. */
    link?: string;
}
export interface Query {
    /** A key, in place of `model` and `measure`. */
    indicator?: string;
    model?: string;
    measure?: string;
    domain?: string | Domain;
    /** Holds the figure to these rows of other queries. */
    within?: Within[];
    groupby?: string[];
    limit?: number;
    /** The largest values of the second grouping. The rest are one series, marked `others`. */
    series_limit?: number;
    /** For a date series: each row adds up all so far, within the period or from the first record. */
    running?: "period" | "all";
    order?: string;
    date_field?: string;
    period?: Period;
    compare?: "previous_period" | "previous_year" | "same_span" | "same_span_last_year";
    rate?: "today" | "date";
    /** Of all the records up to the end of the period. */
    balance?: boolean;
    negate?: boolean;
    /** Further measures or figures over the same rows. */
    also?: (string | ((Query | FormulaQuery) & {
        label?: string;
    }))[];
    /** The groups to keep. */
    having?: GroupTest[];
    record?: Tie;
}
export type GroupTest = [subject: string, sign: ">" | ">=" | "<" | "<=" | "=" | "!=", to: number];
/** Arithmetic over the figures of ungrouped queries, such as `won / total`. */
export interface FormulaQuery extends Pick<Query, "groupby" | "order" | "limit" | "also" | "having" | "record"> {
    formula: string;
    queries: Record<string, Query>;
}
/** One figure of a tile. The server works out its query, and further keys replace those in it. */
export interface TileQuery extends Partial<Query> {
    tile: {
        kind: string;
        query: Query | null;
        options: object;
    };
    scope: {
        period?: Period;
        compare?: BoardComparison;
        filters?: {
            domains: Record<string, Domain>;
            period?: DateRange;
        }[];
        record?: Tie;
    };
    figure: string;
}
export type AnyQuery = Query | FormulaQuery | TileQuery;
/** What a figure of a tile is of. */
export interface Asked {
    /** Before the board's filters. */
    query: Query | FormulaQuery;
    /** For each plain query, the places of the filters that reached it. Null if none is meant to. */
    filters: number[][] | null;
    /** Under which to explain it. Null for a figure that only serves another. */
    title: string | null;
}
export interface Verdict {
    tone: "good" | "fair" | "bad";
    label: string;
}
/** What the server tells of a tile, with its main figure. */
export interface TileFacts {
    kind: string;
    abilities: ("pin" | "history" | "digest" | "compare")[];
    follows_period: boolean;
    verdict?: Verdict;
}
/** Text is the minimum or maximum of a date; null is the average of nothing. */
export type Value = number | string | null;
export interface Pace {
    state: "not_started" | "ahead" | "on_track" | "behind" | "met" | "missed";
    tone: Verdict["tone"] | "neutral";
    /** The figure less what is expected. */
    gap: number;
    /** Where the period ends at this pace. */
    projected: number | null;
}
/** With the key `target`. */
export interface Held {
    target?: number | null;
    /** The part of the target that is due by the end of today. */
    expected?: number | null;
    pace?: Pace;
}
export interface Row extends Held {
    keys: (number | string | boolean)[];
    labels: string[];
    value: Value;
    count: number;
    domain: Domain;
    restricted?: boolean;
    /** A date bucket that the period cuts, or that has not ended. */
    partial?: boolean;
    /** Of such a bucket, if its figure is not of all its days: those that it is of. */
    days?: DateRange;
    /** Its figure stops at the present moment. */
    so_far?: boolean;
    /** With `series_limit`: all the further values of the second grouping. */
    others?: boolean;
    /** With a comparison. Null for a bucket of time that the earlier period lacks. */
    previous?: Value;
    previous_count?: number;
    previous_domain?: Domain;
    /** Of a bucket of time: the days that it is held against. */
    previous_days?: DateRange;
    parts?: Shares;
    previous_parts?: Shares;
}
/** Of a formula: what each of its figures has in one row. */
export type Shares = Record<string, Pick<Row, "value" | "count" | "domain">>;
export type GoodDirection = "up" | "down" | "neither";
export interface IndicatorFacts {
    key: string;
    name: string;
    description: string;
    good: GoodDirection;
    /** The model that a domain for it is written for. */
    model: string;
    list_view?: string | null;
    /** With the names of its parts. */
    formula?: string;
}
export type Tone = "success" | "info" | "warning" | "danger" | "muted";
export interface Level {
    field: string;
    label: string;
    type: string;
    granularity: string | null;
    relation: string | null;
    image: string | null;
    /** Of an indicator. Its own date is "date". */
    dimension?: string;
    /** By key: how Odoo's own views colour these states. */
    tones?: Record<string, Tone>;
    /** Of countries, by key: their ISO 3166 codes. */
    codes?: Record<string, string>;
}
export interface Unit {
    measure: {
        type: "integer" | "float" | "monetary" | "date" | "datetime";
        label: string;
        digits: number | null;
        /** A `ratio` of 0.5 is 50%, and so is a `percent` of 50. */
        unit?: "hours" | "minutes" | "days" | "ratio" | "percent" | false;
    };
    currency_id: number | false;
    /** Shown as a percentage, whatever the measure's unit. */
    isRatio?: boolean;
}
export interface Warning {
    code: string;
    message: string;
}
/** One of `also`, with a value for each row. One that has a `query` is a whole figure too. */
export interface ExtraMeasure extends Unit, Pick<Figure, "query"> {
    value: Value;
    values: Value[];
    others?: Value;
    warnings: Warning[];
}
/** Given to clients that keep their figures current. */
export interface Freshness {
    age_ms: number;
    /** How long a slow figure is not computed again. */
    rest_ms: number;
    /** It lacks a recent change, for which no further signal may come. */
    is_behind: boolean;
}
/** What Odoo's own screens call some records, in the viewer's language. */
export interface RecordName {
    one: string | null;
    many: string | null;
}
export interface Figure extends Unit, Held {
    /** Why it is held against no target, though its indicator has some. */
    target_note?: string;
    value: Value;
    previous: Value;
    count: number;
    records?: RecordName;
    /** Record rules keep records from the viewer, beyond the choice of companies. */
    is_limited?: boolean;
    domain: Domain;
    rows: Row[];
    levels: Level[];
    warnings: Warning[];
    period?: DateRange;
    today?: string;
    /** In UTC: when the report that it comes from was last filled. */
    as_of?: string;
    previous_period?: DateRange;
    /** In UTC: where the last day of that period is cut. */
    previous_until?: string;
    previous_count?: number;
    previous_domain?: Domain;
    others?: Value;
    others_count?: number;
    others_domain?: Domain;
    others_parts?: Shares;
    others_previous?: Value;
    others_previous_count?: number;
    others_previous_domain?: Domain;
    others_previous_parts?: Shares;
    /** With `having`: how many groups pass, shown or not. */
    kept?: number;
    also?: ExtraMeasure[];
    /** Of a formula: the figures that it is made of. */
    parts?: Record<string, Figure>;
    is_balance?: boolean;
    indicator?: IndicatorFacts;
    /** What a query that names indicators came to. */
    query?: Query | FormulaQuery;
    /** What it is held to. With `is_company_of`, that is the company of the contact asked for. */
    record?: {
        label: string;
        name: string;
        is_company_of: boolean;
    };
    asked?: Asked;
    tile?: TileFacts;
}
export interface Failure {
    error: {
        code: "access" | "invalid" | "limit" | "timeout" | "deferred";
        message: string;
    };
}
export interface FieldChoice {
    name: string;
    label: string;
    type: string;
}
/** The answer of `owlboard.metrics.describe`. */
export interface ModelDescription {
    model: string;
    label: string;
    measures: (FieldChoice & {
        aggregators: string[];
        default: string;
        unit?: "ratio";
    })[];
    groupings: (FieldChoice & {
        relation: string | false;
    })[];
    dates: FieldChoice[];
    date_field: string | false;
}
export type Result = Figure | Failure;
