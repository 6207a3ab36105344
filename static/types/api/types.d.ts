// Generated from src/api/types.ts by build.mjs. Do not edit.
/**
 * What other addons are promised, which is less than Owlboard's own types hold. Nothing here may
 * need Odoo's source to compile. `promises.ts` holds these types against the inner ones.
 */
import type { ComponentConstructor } from "@odoo/owl";
import type { AnyQuery, BoardComparison, Domain, Figure, Period, Query } from "../core/types";
import type { FormulaQuery, Tie, Value } from "../core/types";
import type { TileForm } from "../tiles/form";
export interface OwlboardTileProps {
    /** Such as "kpi", "bar" or "table". */
    kind: string;
    title?: string;
    query?: Query;
    options?: object;
    /** Holds the figures to this record. */
    record?: Tie;
    /** For a query that has a date, and no period of its own. By default, all time. */
    period?: Period;
    compare?: BoardComparison;
    /** In a board's rows up to 24, and in pixels above. By default, that of a new tile. */
    height?: number;
    /** False hides the menu, and a click on a group opens its records at once. */
    menu?: boolean;
}
export interface OwlboardBoardProps {
    /** Its id or its external id. */
    board: number | string;
    /** Holds each tile to this record, and leaves out those that cannot be. */
    record?: Tie;
    /** The one that it opens with. By default, the board's own. */
    period?: Period;
}
/** A query that is false, null or undefined is not asked. */
export type Queries<Name extends string = string> = Record<Name, Query | FormulaQuery | false | null | undefined>;
type StrayKeys<Given> = Exclude<keyof Given, keyof Query | keyof FormulaQuery | "target">;
type WithoutStrayKeys<Given> = Given extends object ? Record<StrayKeys<Given>, never> : Given;
/** TypeScript would let a function return a misspelt key, such as `groupBy`. */
export type Exact<Asked> = Asked & {
    [Name in keyof Asked]: WithoutStrayKeys<Asked[Name]>;
};
export interface Results<Name extends string = string> {
    /** Never true for a live update. The last figures stay meanwhile. */
    readonly loading: boolean;
    readonly figures: Partial<Record<Name, Figure>>;
    /** Why a query has no figure, in words for the user. */
    readonly errors: Partial<Record<Name, string>>;
    /** Why nothing could be fetched, or else the first of the errors. Empty if all is well. */
    readonly message: string;
    /** Fetches again, past any cache. */
    refresh(): Promise<void>;
}
export interface Tile<Options = object> {
    /** Only a saved tile has one. */
    id?: number;
    name: string;
    kind: string;
    query: Query | null;
    options: Options;
    history?: [day: string, value: number][];
}
/** What the surroundings impose on their tiles. */
export interface Scope {
    period?: Period;
    compare?: BoardComparison;
}
export type Figures = {
    main: Figure;
} & Partial<Record<string, Figure>>;
/** The props of a kind's component. */
export interface TileProps<Options = object> {
    tile: Tile<Options>;
    figures: Figures;
    openRecords: (domain: Domain, label?: string, from?: Figure) => void;
}
/** Odoo's services by name. Their types are Odoo's to give. */
export type Services = Record<string, any>;
export interface Cell {
    value: Value;
    text: string;
}
export interface DataTable {
    /** Only a column of numbers has a `format`, as spreadsheets write it. */
    columns: {
        label: string;
        format?: string;
    }[];
    rows: Cell[][];
    total?: Cell[];
}
export interface TileKind<Options = object> {
    component: ComponentConstructor<TileProps<Options>>;
    label: string;
    /** A Font Awesome class. */
    icon: string;
    /** Of a new tile, in columns and rows. */
    size: {
        w: number;
        h: number;
    };
    heightOf?(tile: Tile<Options>): number;
    widthOf?(tile: Tile<Options>): number;
    skeleton: "figure" | "chart" | "disc" | "rows";
    /** Usually `readOnServer(name)`. It may throw a TileError. */
    queries(tile: Tile<NoInfer<Options>>, scope: Scope): Record<string, AnyQuery>;
    form?: TileForm;
    splits?: ("groups" | "overlapping" | "bands" | "time")[];
    isEmpty?(figures: Figures): boolean;
    note?(figures: Figures): string;
    table?(services: Services, tile: Tile<Options>, figures: Figures): Promise<DataTable>;
}
export interface TileContext {
    tile: Tile;
    scope: Scope;
    /** Missing while the tile loads, and if it has failed. */
    figures?: Figures;
    /** In milliseconds since 1970. */
    computedAt?: number;
    element: HTMLElement;
    services: Services;
}
export interface BoardContext {
    model: {
        board: {
            id: number;
            name: string;
        } | null;
    };
    services: Services;
    open(boardId?: number): Promise<void>;
}
interface MenuItem<Context> {
    /** A Font Awesome class. */
    icon: string;
    isAvailable: (context: Context) => boolean;
    run: (context: Context) => unknown;
}
export interface TileAction extends MenuItem<TileContext> {
    label: (context: TileContext) => string;
}
export interface BoardAction extends MenuItem<BoardContext> {
    label: string;
}
export interface AddOptions {
    /** Lower comes first. The default is 50. */
    sequence?: number;
    /** Replaces the entry that has this key. */
    force?: boolean;
}
/** A category of Odoo's registry. */
export interface Registry<Entry> {
    add(key: string, entry: Entry, options?: AddOptions): this;
    contains(key: string): boolean;
    get(key: string): Entry;
    getEntries(): [key: string, entry: Entry][];
    remove(key: string): void;
}
/** Each kind has options of its own. */
export interface KindRegistry extends Omit<Registry<TileKind>, "add"> {
    add<Options>(key: string, kind: TileKind<Options>, options?: AddOptions): this;
}
export {};
