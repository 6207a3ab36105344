import { expect, test } from "@odoo/hoot";
import { click, press, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { preloadBundle } from "@web/../tests/web_test_helpers";
import type { Figure, Query } from "@web_owlboard/core/types";
import {
    chooseRecords,
    clickOnChart,
    defineTileEnvironment,
    figure,
    level,
    mockEngine,
    mountTile,
    row,
    tile,
    watchDrillDowns,
} from "../tile.test_helpers";
import { linesOf } from "./box_text";

defineTileEnvironment();
preloadBundle("web_owlboard.assets_treemap");

async function mountTreemap(main: Partial<Figure>, query: Query = {}, groups?: Partial<Figure>) {
    mockEngine(({ figure: name }) =>
        figure(1, { levels: [level()], ...(name === "main" ? main : groups) }),
    );
    await mountTile(tile("treemap", { groupby: ["name"], ...query }));
    queryOne(".o_owlboard_tile").style.height = "400px";
}

const laidOut = () => Chart.getChart(queryOne("canvas")).data.datasets[0].data.map(({ v }) => v);

test("the others have a box, and negative values are listed", async () => {
    const opened = watchDrillDowns();
    await mountTreemap({
        rows: [row(["a"], 5), row(["b"], 2), row(["c"], -1)],
        others: 3,
        others_count: 2,
    });
    expect(laidOut()).toEqual([5, 3, 2]);
    queryOne("canvas").focus();
    await press("Home");
    await press("ArrowRight");
    expect(queryOne("[aria-live]").textContent).toBe("Others: 3");
    expect(queryAllTexts(".o_owlboard_row")).toEqual(["c\n-1"]);
    await click(".o_owlboard_row");
    await chooseRecords();
    expect(opened).toEqual([["Tile: c", [["name", "=", "c"]]]]);
});

test("with two groupings, each heading and each box opens its own records", async () => {
    const opened = watchDrillDowns();
    const twin = { labels: ["a", "x"] };
    const rows = [
        row(["a", "x"], 4),
        row(["a", "y"], 6, twin),
        row(["b", "x"], 20),
        row(["b", "y"], 0),
    ];
    const main = { rows, levels: [level(), level()], others: 12, others_count: 1 };
    await mountTreemap(
        main,
        { groupby: ["name", "city"] },
        { rows: [row(["a"], 10), row(["b"], 20)] },
    );
    expect(laidOut()).toEqual([20, 12, 10, 20, 6, 4]);
    for (const index of laidOut().keys()) {
        await clickOnChart((chart) => chart.getDatasetMeta(0).data[index].getCenterPoint());
        await chooseRecords();
    }
    expect(opened.map(([, domain]) => domain[0]?.[2])).toEqual([
        "b",
        undefined,
        "a",
        "b,x",
        "a,y",
        "a,x",
    ]);
});

test("losses alone are a list", async () => {
    await mountTreemap({ rows: [row(["a"], -5)] });
    expect("canvas").toHaveCount(0);
    expect(queryAllTexts(".o_owlboard_row")).toEqual(["a\n-5"]);
});

test("an average is refused", async () => {
    await mountTreemap({ rows: [row(["a"], 5)] }, { measure: "color:avg" });
    expect(".o_owlboard_tile_error").toHaveText(/parts of a sum or a count/);
});

test("a balance at each date is refused", async () => {
    const levels = [level({ granularity: "month" })];
    await mountTreemap({ rows: [row(["2026-01-01"], 5)], levels, is_balance: true });
    expect(".o_owlboard_tile_error").toHaveText(/balance over time/);
});

test("groups that overlap are refused", async () => {
    await mountTreemap({
        rows: [row([1], 5)],
        levels: [level({ type: "many2many", label: "Tags" })],
    });
    expect(".o_owlboard_tile_error").toHaveText(/cannot be split by “Tags”/);
});

test("a name is wrapped or cut to fit its box, and a number is rounded or left out", async () => {
    await mountTreemap({ rows: [] });
    const lines = (width: number, room: number) =>
        linesOf(
            { name: "Standing Desk", value: 123456 },
            figure(0),
            (text) => text.length <= width,
            room,
        );
    expect(lines(30, 1)).toEqual(["Standing Desk  123,456"]);
    expect(lines(8, 3)).toEqual(["Standing", "Desk", "123,456"]);
    expect(lines(6, 2)).toEqual(["Stand…", "123k"]);
    expect(lines(3, 2)).toEqual([]);
});

test("a path that does not fit its box is known by its last part", async () => {
    await mountTreemap({ rows: [] });
    const lines = (name: string, width: number, room: number) =>
        linesOf({ name, value: 7 }, figure(0), (text) => text.length <= width, room);
    expect(lines("Management / Sales", 30, 2)).toEqual(["Management / Sales", "7"]);
    expect(lines("Management / Sales", 8, 3)).toEqual(["Sales", "7"]);
    expect(lines("WH/Stock/Seating", 12, 1)).toEqual(["Seating  7"]);
    expect(lines("Desk 120/80", 8, 2)).toEqual(["Desk 12…", "7"]);
});
