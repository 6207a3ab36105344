// Generated from src/api/index.ts by build.mjs. Do not edit.
import type { ComponentConstructor } from "@odoo/owl";
import type { Unit, Value } from "../core/types";
import type * as Api from "./types";
export { TileError } from "../core/failures";
export type { Domain, Figure, FormulaQuery, Period, Query, Row, Tie, Unit, Value, } from "../core/types";
export type * from "./types";
/** Needed only to call a formatter, or to look up one of Owlboard's kinds, before anything has loaded. */
export declare const loadOwlboard: () => Promise<unknown>;
/** A live tile of any kind. */
export declare const OwlboardTile: ComponentConstructor<Api.OwlboardTileProps>;
/** A live board, with a choice of its period. */
export declare const OwlboardBoard: ComponentConstructor<Api.OwlboardBoardProps>;
/** Keeps the figures of named queries current. `queries` is called at each rendering. */
export declare function useResults<Name extends string, Asked = unknown>(queries: () => Api.Queries<Name> & Api.Exact<Asked>): Api.Results<Name>;
/** Hands what `fetch` gives to `apply`: when the result is called, and when one of the models changes. */
export declare const useLiveData: <Data>(models: string[], fetch: () => Promise<Data>, apply: (data: Data) => void) => () => Promise<void>;
/** With every digit, and the figure's currency, percent sign or unit of time. */
export declare const formatValue: (value: Value, figure: Unit) => string;
/** As on an axis: "$ 1.5k". */
export declare const formatShort: (value: number, figure: Unit) => string;
/** Every digit, unless it has too many or one of the values beside it does. */
export declare const formatToFit: (value: Value, figure: Unit, beside?: Value[]) => string;
/** 0.5 is "50%". */
export declare const formatRatio: (ratio: number, decimals?: number) => string;
/** The `queries` of a kind that the server has as `kind`: "main", and these further figures. */
export declare function readOnServer(kind: string, ...more: string[]): Api.TileKind["queries"];
/** The static `props` of a kind's component. */
export declare const tileProps: Record<keyof Api.TileProps, ObjectConstructor | FunctionConstructor>;
export declare const tileKinds: Api.KindRegistry;
export declare const tileActions: Api.Registry<Api.TileAction>;
export declare const boardActions: Api.Registry<Api.BoardAction>;
