import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { click, press, queryOne } from "@odoo/hoot-dom";
import { advanceTime, animationFrame } from "@odoo/hoot-mock";
import {
    mockService,
    mountWithCleanup,
    onRpc,
    preloadBundle,
} from "@web/../tests/web_test_helpers";
import type { Chart as ChartJs } from "chart.js";
import { omit } from "@web/core/utils/objects";
import type { Figure, Level, Query, Result, Row, TileQuery, Value } from "@web_owlboard/core/types";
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

/** A tile's query with the name of the figure, the scope and the tile that it was asked for. */
type Question = Query & Partial<TileQuery>;

/** Which further figures the tests' tiles have. The real reading is tested in tests/tiles/. */
function questionOf(sent: Query | TileQuery): Question | null {
    if (!("tile" in sent)) {
        return sent;
    }
    const { query, options } = sent.tile as Tile<Record<string, unknown>>;
    const isNeeded = {
        trend: query?.date_field && options.sparkline !== false,
        target: options.target instanceof Object,
        capacity: options.capacity,
        links: options.capacity,
        groups: query?.groupby?.[1],
        down: options.pivot,
        across: options.pivot,
    }[sent.figure];
    const period = query?.period ?? (query?.date_field && sent.scope.period);
    const question = { ...query, period, ...sent } as Question;
    return isNeeded || ["main", "total"].includes(sent.figure) ? question : null;
}

/** Answers in the server's place. Gives the questions of each request, as they come. */
export function mockEngine(
    answer: (query: Question) => Result | Promise<Result>,
    splits: object[] = [],
): Question[][] {
    const requests: Question[][] = [];
    async function answerOne(question: Question | null) {
        const result = question ? await answer(question) : { absent: true };
        if (!question?.tile) {
            return result;
        }
        const { kind, query } = question.tile;
        const follows_period = Boolean(query?.date_field && !query.period);
        const asked = {
            query: omit(question, "tile", "scope", "figure"),
            filters: [[]],
            title: "",
        };
        const tile = { kind, abilities: ["pin"], follows_period, ...result.tile };
        return { asked, ...result, tile };
    }
    onRpc("owlboard.metrics", "evaluate", ({ args }) => {
        const questions = (args[0] as Query[]).map(questionOf);
        requests.push(questions.filter((question) => question !== null));
        return Promise.all(questions.map(answerOne));
    });
    onRpc("owlboard.metrics", "get_splits", () => splits);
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

/** Short of the time at which a board polls, or a request might be counted twice. */
export async function answersDrawn() {
    await animationFrame();
    await advanceTime(2000);
    await advanceTime(10);
    await advanceTime(10);
}

/** In the menu, if the last click has opened one. Its first item has the focus. */
export async function chooseRecords() {
    await answersDrawn();
    if (document.activeElement?.matches(".o_owlboard_dig_records")) {
        await press("Enter");
        await answersDrawn();
    }
}

export async function mountTile(definition: Tile, scope: Scope = { period: "this_month" }) {
    const frame = await mountWithCleanup(TileFrame, { props: { tile: definition, scope } });
    await answersDrawn();
    return frame;
}

/** Once the chart has its final size. `placeOf` gives pixels from its corner. */
export async function clickOnChart(placeOf: (chart: ChartJs) => { x: number; y: number }) {
    const canvas = queryOne("canvas") as HTMLCanvasElement;
    const chart = Chart.getChart(canvas) as ChartJs;
    chart.stop().resize();
    chart.update("none");
    await click(canvas, { position: placeOf(chart), relative: true });
    await answersDrawn();
}
