import { expect, test } from "@odoo/hoot";
import { click, press, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { preloadBundle } from "@web/../tests/web_test_helpers";
import type { Figure } from "@web_owlboard/core/types";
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
import { shadesFor } from "./shades";
import { viewportOf } from "./viewport";

defineTileEnvironment();
preloadBundle("web_owlboard.assets_map");

/** The countries' names are "1", "2" and so on, which no shape has. */
async function mountMap(values: Record<string, number | null>, more: Partial<Figure> = {}) {
    const entries = Object.entries(values);
    const codes = Object.fromEntries(entries.map(([code], at) => [at + 1, code]));
    const rows = entries.map(([code, value], at) =>
        row([code ? at + 1 : false], value, { count: 1 }),
    );
    const levels = [level({ type: "many2one", relation: "res.country", codes })];
    mockEngine(() => figure(1, { rows, levels, ...more }));
    await mountTile(tile("map", { groupby: ["country_id"] }));
    queryOne(".o_owlboard_tile").style.height = "400px";
}

function clickAt(longitude: number, latitude: number) {
    return clickOnChart((chart) => {
        const [x, y] = chart.scales.projection.projection([longitude, latitude]);
        return { x, y };
    });
}

test("a click opens the country at that place, even one that is only a dot", async () => {
    const opened = watchDrillDowns();
    await mountMap({ FR: 9, UA: 5, MT: 1 });
    const [bourges, madrid, valletta, simferopol] = [
        [2.4, 47],
        [-3.7, 40.4],
        [14.5, 35.7],
        [34.1, 45.2],
    ];
    for (const place of [bourges, madrid, valletta, simferopol]) {
        await clickAt(...place);
        await chooseRecords();
    }
    expect(opened.map(([name]) => name)).toEqual(["Tile: 1", "Tile: 3", "Tile: 2"]);
});

test("the keyboard walks the countries by rank", async () => {
    const opened = watchDrillDowns();
    await mountMap({ US: 9, SG: 5 });
    queryOne("canvas").focus();
    await press("End");
    expect(queryOne("[aria-live]").textContent).toBe("2: 5");
    await press("Enter");
    await chooseRecords();
    expect(opened).toEqual([["Tile: 2", [["name", "=", "2"]]]]);
});

test("what has no place on the map is listed under the countries", async () => {
    const opened = watchDrillDowns();
    const others = { others: 7, others_count: 2, others_domain: [["id", "=", 7]] };
    await mountMap({ BE: 9, "": 4, ZZ: 3, DE: 0, PT: -2, ES: null }, others);
    expect(queryAllTexts(".o_owlboard_map_countries li")).toEqual([
        "1\n9",
        "4\n0",
        "5\n-2",
        "6\n—",
    ]);
    expect(queryAllTexts(".o_owlboard_map_unplaced li")).toEqual([
        "No country\n4",
        "3\n3",
        "Others\n7",
    ]);
    expect(queryAllTexts(".o_owlboard_map_scale li")).toEqual(["< 0", "≥ 0", "≥ 9"]);
    await click(".o_owlboard_map_unplaced button:last");
    expect(opened).toEqual([["Tile: Others", others.others_domain]]);
});

test("records that all lack a country still show their figure", async () => {
    await mountMap({ "": 4 });
    expect(queryAllTexts(".o_owlboard_row")).toEqual(["No country\n4"]);
});

test("a ratio has a scale in percent", async () => {
    const measure = { type: "float", label: "Rate", digits: 2, unit: "ratio" } as const;
    await mountMap({ BE: 0.578, FR: 0.29 }, { measure });
    expect(queryAllTexts(".o_owlboard_map_scale li")).toEqual(["≥ 29%", "≥ 57%"]);
});

test("another split is an error that names it, with records or without", async () => {
    await mountMap({}, { count: 0, levels: [level({ label: "Salesperson" })] });
    expect(".o_owlboard_notice").toHaveText(
        "A map must be split by a country, not by “Salesperson”.",
    );
});

test("one large market leaves the others shades to differ by", () => {
    const shades = shadesFor([1e6, 987, 650, 420, 300, 155, 80, 45, 20, 1, -5]);
    expect(shades.map(({ from }) => from)).toEqual([1, 45, 150, 420, 980]);
});

test("the view is of the region that has records, across the date line too", () => {
    expect(
        viewportOf([
            [-8, 40],
            [20, 60],
        ]),
    ).toMatchObject({ center: [6, 50], isWide: false });
    expect(
        viewportOf([
            [150, -30],
            [-170, -10],
        ]),
    ).toMatchObject({ center: [170, -20] });
    expect(
        viewportOf([
            [-100, 40],
            [10, 50],
            [140, 35],
        ]),
    ).toMatchObject({ center: [11, 0], isWide: true });
});
