/**
 * What other addons import, as docs/reference/javascript.md describes it. Every page carries this
 * file, so it only hands on to `parts.ts`, which comes with the lazy bundle.
 */
import { Component, onWillRender, useEnv, useState } from "@odoo/owl";
import type { ComponentConstructor } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { failureMessage } from "../core/failures";
import type { Unit, Value } from "../core/types";
import { useLiveData as useAnyData, useWatch } from "../live/watch_hook";
import { lazyComponent } from "../loader/lazy_component";
import { useAsync } from "../navigation/use_async";
import type { Parts } from "./parts";
import type * as Api from "./types";

export { TileError } from "../core/failures";
export type {
    Domain,
    Figure,
    FormulaQuery,
    Period,
    Query,
    Row,
    Tie,
    Unit,
    Value,
} from "../core/types";
export type * from "./types";

const KEY = "web_owlboard.api";
const loaded = () =>
    registry.category("lazy_components").get(KEY, undefined) as unknown as Parts | undefined;
const load = () => lazyComponent(KEY) as unknown as Promise<Parts>;

/** Needed only to call a formatter, or to look up one of Owlboard's kinds, before anything has loaded. */
export const loadOwlboard: () => Promise<unknown> = load;

function handOn<Name extends keyof Parts>(name: Name) {
    return ((...args: never[]) => {
        const part = loaded()?.[name] as ((...args: never[]) => unknown) | undefined;
        if (!part) {
            throw new Error(`Await loadOwlboard() before ${name}()`);
        }
        return part(...args);
    }) as Parts[Name];
}

function whenLoaded(name: keyof Parts) {
    return class Owlboard extends Component {
        static template = "web_owlboard.LazyPart";
        static props = ["*"];

        declare code: ReturnType<typeof useAsync>;

        setup() {
            this.code = useAsync(load);
        }

        retry() {
            return this.code.refresh();
        }

        get part() {
            return loaded()?.[name];
        }
    };
}

/** A live tile of any kind. */
export const OwlboardTile: ComponentConstructor<Api.OwlboardTileProps> = whenLoaded("Tile");

/** A live board, with a choice of its period. */
export const OwlboardBoard: ComponentConstructor<Api.OwlboardBoardProps> = whenLoaded("Board");

/** Keeps the figures of named queries current. `queries` is called at each rendering. */
export function useResults<Name extends string, Asked = unknown>(
    queries: () => Api.Queries<Name> & Api.Exact<Asked>,
): Api.Results<Name> {
    const env = useEnv();
    const watch = useWatch(async () => feed?.update());
    const state = useState({
        loading: true,
        figures: {},
        errors: {},
        message: "",
        refresh: () => ask(queries(), true),
    });
    let feed: ReturnType<Parts["figureFeed"]> | undefined;
    const ask = (named: Api.Queries, isFresh?: boolean): Promise<void> =>
        load().then(
            (parts) => (feed ??= parts.figureFeed(env, state, watch)).ask(named, isFresh),
            (error) =>
                void Object.assign(state, { loading: false, message: failureMessage(error) }),
        );
    onWillRender(() => void ask(queries()));
    return state;
}

/** Hands what `fetch` gives to `apply`: when the result is called, and when one of the models changes. */
export const useLiveData: <Data>(
    models: string[],
    fetch: () => Promise<Data>,
    apply: (data: Data) => void,
) => () => Promise<void> = useAnyData;

/** With every digit, and the figure's currency, percent sign or unit of time. */
export const formatValue: (value: Value, figure: Unit) => string = handOn("formatValue");
/** As on an axis: "$ 1.5k". */
export const formatShort: (value: number, figure: Unit) => string = handOn("formatShort");
/** Every digit, unless it has too many or one of the values beside it does. */
export const formatToFit: (value: Value, figure: Unit, beside?: Value[]) => string =
    handOn("formatToFit");
/** 0.5 is "50%". */
export const formatRatio: (ratio: number, decimals?: number) => string = handOn("formatRatio");

/** The `queries` of a kind that the server has as `kind`: "main", and these further figures. */
export function readOnServer(kind: string, ...more: string[]): Api.TileKind["queries"] {
    return (tile, scope) => handOn("readOnServer")(kind, ...more)(tile, scope);
}

/** The static `props` of a kind's component. */
export const tileProps: Record<keyof Api.TileProps, ObjectConstructor | FunctionConstructor> = {
    tile: Object,
    figures: Object,
    openRecords: Function,
};

export const tileKinds = registry.category("owlboard_tiles") as unknown as Api.KindRegistry;
export const tileActions = registry.category(
    "owlboard_tile_actions",
) as unknown as Api.Registry<Api.TileAction>;
export const boardActions = registry.category(
    "owlboard_board_actions",
) as unknown as Api.Registry<Api.BoardAction>;
