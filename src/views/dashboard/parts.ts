/** What a dashboard's arch is read into. */
import type { Query } from "@web_owlboard/core/types";
import type { Tile } from "@web_owlboard/tiles/registry";
import type { ViewProps } from "../view_props";

export type Source = Pick<ViewProps, "arch" | "resModel" | "fields" | "context">;

/** The operators that are read from the groups of their field, not from a total. */
export type OfGroups = "bool_and" | "bool_or" | "array_agg";

/** An `<aggregate>`, which has a query, or a `<formula>`. */
export interface Statistic {
    tag: "statistic";
    name: string;
    label: string;
    help: string;
    widget: string;
    valueLabel: string;
    query?: Query;
    ofGroups?: OfGroups;
    formula?: string;
    /** What a click does to the search and to the embedded views, if anything. */
    click?: { measure: string; domain: string; label: string };
    /** In place of that for an indicator, whose records need not be the view's. */
    opensRecords?: boolean;
}

export interface Group {
    tag: "group";
    label: string;
    columns: number;
    /** It holds no chart, view or other group, so its columns can be narrow. */
    isCompact: boolean;
    children: Part[];
}

export interface Markup {
    tag: "markup";
    name: string;
    attributes: Record<string, string>;
    children: Part[];
}

export type Part = { span: number } & (
    | Statistic
    | Group
    | Markup
    | { tag: "view"; type: string; ref: string }
    | { tag: "tile"; tile: Tile; rows: number }
    | { tag: "widget"; node: Element }
    | { tag: "separator"; label: string }
    | { tag: "newline" }
    | { tag: "text" | "notice"; text: string }
);

export const attribute = (node: Element, name: string) => node.getAttribute(name) ?? "";
