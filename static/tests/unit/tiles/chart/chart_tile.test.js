// Generated from src/tiles/chart/chart_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { click, press, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  mountTile,
  row,
  tile,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
const DAY = level({ granularity: "day" });
async function mountChart(kind, result) {
  mockEngine(() => figure(1, { levels: [level()], ...result }));
  await mountTile(tile(kind, { groupby: ["name"] }));
  return Chart.getChart(queryOne("canvas"));
}
const drawn = (chart) => chart.data.datasets.map(({ label, data }) => [label, data]);
test("two groupings make series, even of records with one name", async () => {
  const twin = { labels: ["a", "x"] };
  const rows = [row(["a", "x"], 1), row(["a", "y"], 2, twin), row(["b", "x"], -3)];
  const chart = await mountChart("bar", { rows, levels: [level(), level()] });
  expect(drawn(chart)).toEqual([
    ["x", [1, -3]],
    ["x", [2, null]]
  ]);
  expect(".o_owlboard_series li").toHaveCount(2);
});
for (const [when, planned, data] of [
  ["at today", 0, [1, 0, null, null]],
  ["at the last record, if that lies ahead", 5, [1, 0, 5, null]]
]) {
  test("a line stops ".concat(when), async () => {
    const rows = [1, 0, planned, 0].map((value, day) => row(["2019-03-1".concat(day)], value));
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
  await answersDrawn();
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
