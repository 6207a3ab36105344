import { expect, getFixture, test } from "@odoo/hoot";
import { click, press, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import type { Figure } from "@web_owlboard/core/types";
import type { Chart as ChartJs } from "chart.js";
import {
    answersDrawn,
    chooseRecords,
    defineTileEnvironment,
    figure,
    level,
    mockEngine,
    mountTile,
    row,
    tile,
    watchDrillDowns,
} from "../tile.test_helpers";
import { distinctLabels, toFit } from "./axis_labels";
import { toChartData } from "./chart_data";
import { toPaints, valueColor } from "./colors";

defineTileEnvironment();

const DAY = level({ granularity: "day" });

async function mountChart(kind: string, result: Partial<Figure>) {
    mockEngine(() => figure(1, { levels: [level()], ...result }));
    await mountTile(tile(kind, { groupby: ["name"] }));
    return Chart.getChart(queryOne("canvas") as HTMLCanvasElement) as ChartJs;
}

const drawn = (chart: ChartJs) =>
    chart.data.datasets.map(({ label, data }): unknown[] => [label, data]);

test("a chart that is out of sight is drawn too", async () => {
    getFixture().style.paddingTop = "5000px";
    await mountChart("bar", { rows: [row(["a"], 1)] });
    await answersDrawn();
    expect(queryOne("canvas").getBoundingClientRect().top).toBeGreaterThan(window.innerHeight);
    expect(Chart.getChart(queryOne("canvas")).data.datasets[0].data).toEqual([1]);
});

test("two groupings make series, even of records with one name", async () => {
    const twin = { labels: ["a", "x"] };
    const rows = [row(["a", "x"], 1), row(["a", "y"], 2, twin), row(["b", "x"], -3)];
    const chart = await mountChart("bar", { rows, levels: [level(), level()] });
    expect(drawn(chart)).toEqual([
        ["x", [1, -3]],
        ["x", [2, null]],
    ]);
    expect(".o_owlboard_series li").toHaveCount(2);
});

for (const [when, planned, data] of [
    ["at today", 0, [1, 0, null, null]],
    ["at the last record, if that lies ahead", 5, [1, 0, 5, null]],
] as const) {
    test(`a line stops ${when}`, async () => {
        const rows = [1, 0, planned, 0].map((value, day) => row([`2019-03-1${day}`], value));
        const chart = await mountChart("line", { rows, levels: [DAY], today: "2019-03-11" });
        expect(drawn(chart)).toEqual([["Count", data]]);
    });
}

test("bars open by keyboard, which passes over the empty ones", async () => {
    const opened = watchDrillDowns();
    await mountChart("bar", { rows: [row(["a"], 1), row(["b"], 0), row(["c"], 3)] });
    queryOne("canvas").focus();
    await press("ArrowRight");
    expect(queryOne("[aria-live]").textContent).toBe("c: 3");
    await press("Enter");
    await chooseRecords();
    expect(opened).toEqual([["Tile: c", [["name", "=", "c"]]]]);
});

test("a pie has a slice for the others", async () => {
    await mountChart("pie", { rows: [row(["a"], 3)], others: 1, others_count: 1 });
    expect(queryAllTexts(".o_owlboard_legend li")).toEqual(["a\n75%", "Others\n25%"]);
});

test("a pie lists negative values and gives no shares", async () => {
    const opened = watchDrillDowns();
    const chart = await mountChart("pie", { rows: [row(["a"], 3), row(["b"], -1)] });
    expect(chart.data.datasets[0]?.data).toEqual([3, 0]);
    expect(queryAllTexts(".o_owlboard_row_value")).toEqual(["3", "-1"]);
    await click(".o_owlboard_legend li:last button");
    await chooseRecords();
    expect(opened).toEqual([["Tile: b", [["name", "=", "b"]]]]);
});

test("a chart names its tile and period to the server, and says when it is empty", async () => {
    const requests = mockEngine(() => figure(0, { count: 0 }));
    const query = { date_field: "date", groupby: ["date:day", "name"] };
    await mountTile(tile("area", query, { auto_interval: true }), { period: "this_year" });
    expect(requests[0][0].tile.options).toEqual({ auto_interval: true });
    expect(requests[0][0].scope).toEqual({ period: "this_year" });
    expect(".o_owlboard_empty").toHaveText("No data to display");
});

const WEEKS = {
    levels: [level({ granularity: "week" })],
    today: "2019-03-12",
    rows: [
        row(["2019-02-25"], 10, { partial: true, days: { from: "2019-03-01", to: "2019-03-03" } }),
        row(["2019-03-04"], 70),
        row(["2019-03-11"], 20, { so_far: true, days: { from: "2019-03-11", to: "2019-03-12" } }),
    ],
};

test("cut and unfinished bars are striped, and named in words", async () => {
    const chart = await mountChart("bar", WEEKS);
    const fills = chart.data.datasets[0].backgroundColor as unknown[];
    expect(fills.map((fill) => fill instanceof CanvasPattern)).toEqual([true, false, true]);
    expect(".o_owlboard_incomplete").toHaveText(/\(only Mar 1–3\), .* \(so far\)$/);
});

test("a line is dotted into an unfinished week", async () => {
    const rows = [row(["2019-02-25"], 70), ...WEEKS.rows.slice(1)];
    const chart = await mountChart("line", { ...WEEKS, rows });
    const { segments } = chart.getDatasetMeta(0).dataset as unknown as {
        segments: { style: { borderDash?: number[] } }[];
    };
    expect(segments.map(({ style }) => Boolean(style.borderDash?.length))).toEqual([false, true]);
});

test("the others are a series of their own, apart from the records without a value", async () => {
    const rest = { others: true, labels: ["a", "Others"] };
    const rows = [row(["a", false], 1, { labels: ["a", "None"] }), row(["a", false], 2, rest)];
    const chart = await mountChart("stacked_bar", { rows, levels: [level(), level()] });
    expect(drawn(chart)).toEqual([
        ["None", [1]],
        ["Others", [2]],
    ]);
});

test("bars that a limit leaves out are named", async () => {
    await mountChart("bar", { rows: [row(["a"], 3)], others: 2, others_count: 2 });
    expect(".o_owlboard_not_shown").toHaveText("Not shown: 2");
});

test("each of 14 bars has its name, in the page's font", async () => {
    const names = Array.from({ length: 14 }, (_, at) => `Country ${at}`);
    const chart = await mountChart("bar", { rows: names.map((name) => row([name], 1)) });
    expect(chart.scales.x.ticks.map(({ label }) => label)).toEqual(names);
    const { font } = chart.options.scales.x.ticks as { font: { family: string } };
    expect(font.family).toBe(getComputedStyle(queryOne("canvas")).fontFamily);
});

test("each of 12 months has its name under its bar", async () => {
    const rows = Array.from({ length: 12 }, (_, at) =>
        row([`2018-${at < 9 ? 0 : ""}${at + 1}-01`], 1),
    );
    const chart = await mountChart("bar", { rows, levels: [level({ granularity: "month" })] });
    expect(chart.scales.x.ticks).toHaveLength(12);
    expect([12, 7, 4].map((room) => toFit("Jan 2018", room))).toEqual([
        "Jan 2018",
        ["Jan", "2018"],
        "Jan 2018",
    ]);
});

test("a sliver of a pie is not 0%", async () => {
    await mountChart("pie", { value: 1007, rows: [row(["a"], 1006), row(["b"], 1)] });
    expect(".o_owlboard_legend li:last").toHaveText(/< 1%/);
    expect(".o_owlboard_pie_total").toHaveText("1,007");
});

test("names that begin alike, and twins, can be told apart", () => {
    const branches = ["North", "South"].map((it) => `Acme Holdings International, ${it}`);
    expect(distinctLabels([...branches, "Ann", "Ann"], 12)).toEqual([
        "…North",
        "…South",
        "Ann",
        "Ann (2)",
    ]);
});

test("long paths under one parent keep their ends", () => {
    const paths = ["WH/Stock", "WH/Stock/Seating", "WH/Stock/A", "All / Desks / Standing"];
    expect(distinctLabels(paths, 12)).toEqual(["WH/Stock", "…Seating", "…A", "All / Desks…"]);
    expect(distinctLabels(paths, 30)).toEqual(paths);
});

test("a value keeps its colour whatever its rank and its neighbours", () => {
    const colorsOf = (keys: number[]) => {
        const rows = keys.map((key) => row(["a", key], key));
        const { series } = toChartData(figure(1, { rows, levels: [level(), level()] }));
        return Object.fromEntries(series.map(({ label, paint }) => [label, paint.color]));
    };
    expect(colorsOf([3, 9])).toEqual({ 3: colorsOf([5, 3])[3], 9: colorsOf([9])[9] });
    expect(colorsOf([3, 9])[3]).not.toBe(colorsOf([3, 9])[9]);
    expect(toPaints(["red", "red"]).map(({ texture }) => texture)).toEqual([0, 1]);
});

test("won is green and lost is red", () => {
    const status = level({ tones: { won: "success", lost: "danger" } });
    const isGreen = (color: string) => color.slice(3, 5) > color.slice(1, 3);
    expect(["won", "lost"].map((key) => isGreen(valueColor(status, key)))).toEqual([true, false]);
});

test("a pie of one slice shows its total", async () => {
    await mountChart("pie", { value: 7, rows: [row(["a"], 7)] });
    expect(".o_owlboard_pie_total").toHaveText("7");
});

test("the earlier period is drawn behind, and opens its own records", async () => {
    const opened = watchDrillDowns();
    const past = {
        previous: 4,
        previous_count: 1,
        previous_domain: [["id", "=", 4]],
        previous_days: { from: "2019-02-10", to: "2019-02-10" },
    };
    const chart = await mountChart("line", {
        rows: [row(["2019-03-10"], 5, past), row(["2019-03-11"], 2, { previous: null })],
        levels: [DAY],
        previous_period: { from: "2019-02-10", to: "2019-02-10" },
    });
    expect(chart.data.datasets.map(({ data }) => data)).toEqual([
        [4, null],
        [5, 2],
    ]);
    expect(queryAllTexts(".o_owlboard_series li")).toEqual(["Count", "Feb 10"]);
    queryOne("canvas").focus();
    await press("Home");
    await press("Enter");
    expect(opened).toEqual([["Tile: Feb 10", past.previous_domain]]);
});

test("a figure in another unit is a line on a second axis", async () => {
    const further = (label: string, unit: "ratio" | false, value: number) => ({
        measure: { type: "float", label, digits: 1, unit } as const,
        ...{ currency_id: false as const, value, values: [value], warnings: [] },
    });
    const also = [further("Size", false, 2), further("Rate", "ratio", 0.5)];
    const chart = await mountChart("bar", { rows: [row(["2019-03-10"], 5)], levels: [DAY], also });
    const metas = [0, 1, 2].map((at) => chart.getDatasetMeta(at));
    expect(metas.map(({ type, yAxisID }) => `${type} ${yAxisID}`)).toEqual([
        "bar y",
        "bar y",
        "line y1",
    ]);
    expect(chart.scales.y1?.ticks.at(-1)?.label).toMatch(/%$/);
    expect(".o_owlboard_series li:last").toHaveText("Rate (right axis)");
});
