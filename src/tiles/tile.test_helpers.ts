import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { animationFrame, runAllTimers } from "@odoo/hoot-mock";
import {
    mockService,
    mountWithCleanup,
    onRpc,
    preloadBundle,
} from "@web/../tests/web_test_helpers";
import type { Figure, Level, Query, Result, Row, Value } from "@web_owlboard/core/types";
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";

export function defineTileEnvironment() {
    defineMailModels();
    preloadBundle("web.chartjs_lib");
}

export function figure(value: Value, more: Partial<Figure> = {}): Figure {
    return {
        value,
        previous: null,
        count: 1,
        domain: [["id", ">", 0]],
        rows: [],
        levels: [],
        measure: { type: "integer", label: "Count", digits: null },
        currency_id: false,
        warnings: [],
        ...more,
    };
}

/** A row labelled by its keys, with one record unless its value is 0. */
export function row(keys: Row["keys"], value: number | null, more: Partial<Row> = {}): Row {
    const domain = [["name", "=", keys.join()]];
    return { keys, labels: keys.map(String), value, count: value ? 1 : 0, domain, ...more };
}

export function level(more: Partial<Level> = {}): Level {
    const nothing = { granularity: null, relation: null, image: null };
    return { field: "name", label: "Name", type: "char", ...nothing, ...more };
}

/** Stands in for the engine. Gives the queries of each request, as they come. */
export function mockEngine(answer: (query: Query) => Result | Promise<Result>): Query[][] {
    const requests: Query[][] = [];
    onRpc("owlboard.metrics", "evaluate", ({ args }) => {
        const [queries] = args as [Query[]];
        requests.push(queries);
        return Promise.all(queries.map(async (query) => answer(query)));
    });
    return requests;
}

/** Gives the name and the domain of each list that is opened. */
export function watchDrillDowns(): unknown[][] {
    const opened: unknown[][] = [];
    mockService("action", {
        doAction({ name, domain }: { name: string; domain: unknown }) {
            opened.push([name, domain]);
        },
    });
    return opened;
}

export function tile(kind: string, query: Partial<Query> = {}, options: object = {}): Tile {
    return { name: "Tile", kind, query: { model: "res.partner", ...query }, options };
}

export async function answersDrawn() {
    await animationFrame();
    await runAllTimers();
    await animationFrame();
    await animationFrame();
}

export async function mountTile(definition: Tile, scope: Scope = { period: "this_month" }) {
    await mountWithCleanup(TileFrame, { props: { tile: definition, scope } });
    await answersDrawn();
}
