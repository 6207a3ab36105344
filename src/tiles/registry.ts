import type { ComponentConstructor } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { TileError } from "@web_owlboard/core/failures";
import type {
    AnyQuery,
    BoardComparison,
    DateRange,
    Domain,
    Figure,
    Period,
    Query,
    Tie,
    Within,
} from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import type { DataTable } from "./table_types";
import type { TileForm } from "./form";

/** What to show. It need not be stored, nor be on a board. */
export interface Tile<Options = object> {
    /** Of its `owlboard.tile` record, if it has one. */
    id?: number;
    name: string;
    kind: string;
    query: Query | null;
    options: Options & { list_view?: string };
    /** The viewer's own alert on it, and their daily snapshots of it. */
    alert?: SubscriptionSettings & {
        condition: "above" | "below";
        threshold: number;
        is_ratio?: boolean;
        watch?: "pace" | "change";
        each_group?: boolean;
    };
    history?: [day: string, value: number][];
}

export interface ScopeFilter {
    /** The field, such as "Salesperson". */
    label: string;
    /** Its chosen values. */
    text: string;
    /** For each model that it reaches. */
    domains: Record<string, Domain>;
    /** For what no lasting domain can say, such as an age: the group that it holds each model to. */
    groups?: Record<string, Within>;
    /** Instead of domains: days that take the place of the board's period. */
    period?: DateRange;
}

/** As `models/tiles/saved_scope.py` keeps it for a pin, an alert or a digest. */
export interface SavedScope {
    period: Period;
    compare?: BoardComparison;
    filters: (ScopeFilter & { choice?: unknown[]; tile_id?: number })[];
}

export interface SubscriptionSettings {
    scope?: SavedScope;
    include_unfinished?: boolean;
}

/** What the surroundings impose on their tiles. */
export interface Scope {
    period?: Period;
    /** By default, the period before. */
    compare?: BoardComparison;
    filters?: ScopeFilter[];
    /** Holds every figure to one record. */
    record?: Tie;
    /** Raise it to fetch the same queries again. */
    revision?: number;
}

/** The query named "main" gives the tile's own figure, and the model that it opens. */
export type Named<T> = { main: T } & Partial<Record<string, T>>;

export interface TileProps<Options = object> {
    tile: Tile<Options>;
    figures: Named<Figure>;
    /** `from` is the figure that the domain is of, if not the main one: a further column, say. */
    openRecords: (domain: Domain, label?: string, from?: Figure) => void;
}

export const tileProps = { tile: Object, figures: Object, openRecords: Function };

/** What the rows of a split are: ranked groups, such groups that do not add up, bands, or steps of time. */
export type Cut = "groups" | "overlapping" | "bands" | "time";

export interface TileKind<Options = object> {
    component: ComponentConstructor<TileProps<Options>>;
    label: string;
    /** A Font Awesome class. */
    icon: string;
    /** Of a new tile, in columns and rows. */
    size: { w: number; h: number };
    /** For a kind whose height depends on what the tile shows. */
    heightOf?(tile: Tile<Options>): number;
    /** The same for its width. */
    widthOf?(tile: Tile<Options>): number;
    skeleton: "figure" | "chart" | "disc" | "rows";
    /** Usually `readOnServer(name)`. It may throw a TileError. */
    queries(tile: Tile<Options>, scope: Scope): Record<string, AnyQuery>;
    /** Without it, the editor asks for a model, a measure and up to two groupings. */
    form?: TileForm;
    /** The splits of a clicked group that it draws itself. For others, it gives way to another kind. */
    splits?: Cut[];
    /** When to show "No data" instead of the component. By default never: 0 is a figure. */
    isEmpty?(figures: Named<Figure>): boolean;
    /** A few words beside the title, such as what the rows are compared with. */
    note?(figures: Named<Figure>): string;
    /** What "Show as a table" and the exports hold, if not the figures. */
    table?(
        services: ServiceFactories,
        tile: Tile<Options>,
        figures: Named<Figure>,
    ): Promise<DataTable>;
}

export { TileError };

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_tiles: TileKind;
    }
}

export const tileKinds = registry.category("owlboard_tiles");

export function kindNamed(name: string): TileKind {
    const kind: TileKind | undefined = tileKinds.get(name, undefined);
    if (!kind) {
        throw new TileError(_t("No installed addon provides “%s” tiles.", name));
    }
    return kind;
}

/** The room that a new tile gets. */
export function sizeOf(tile: Tile): TileKind["size"] {
    const kind: TileKind | undefined = tileKinds.get(tile.kind, undefined);
    const { w = 4, h = 4 } = kind?.size ?? {};
    return {
        w: Math.max(w, kind?.widthOf?.(tile) ?? w),
        h: Math.max(h, kind?.heightOf?.(tile) ?? h),
    };
}

/** A board's row with its gap, and the gap. */
const [ROW_PX, GAP_PX] = [72, 16];
const MOST_ROWS = 24;

/** Outside a board. `wanted` is in rows, or in pixels if no tile has that many rows. */
export function heightInPixels(tile: Tile, wanted: unknown): number {
    const height = Math.max(Number(wanted ?? sizeOf(tile).h), 1);
    return height > MOST_ROWS ? height : height * ROW_PX - GAP_PX;
}

tileKinds.addValidation({
    component: Function,
    label: String,
    icon: String,
    size: { type: Object, shape: { w: Number, h: Number } },
    heightOf: { type: Function, optional: true },
    widthOf: { type: Function, optional: true },
    skeleton: String,
    queries: Function,
    form: { type: Object, optional: true },
    splits: { type: Array, optional: true },
    isEmpty: { type: Function, optional: true },
    note: { type: Function, optional: true },
    table: { type: Function, optional: true },
});
