// Generated from src/tiles/explore/explore.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import {
  defineParams,
  makeMockEnv,
  patchWithCleanup,
  serverState
} from "@web/../tests/web_test_helpers";
import { session } from "@web/session";
import {
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  mountTile,
  row,
  tile
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { figuresTable } from "@web_owlboard/tiles/explore/data_table";
import { toCsv } from "@web_owlboard/tiles/explore/files";
import { picksOf } from "@web_owlboard/tiles/explore/picks";
import { scopeNotes } from "@web_owlboard/tiles/explore/scope_notes";
defineTileEnvironment();
test("a CSV keeps formulas as text and numbers as numbers", async () => {
  await makeMockEnv();
  const rows = [row(["=1+1"], -3), row(['a "b", c'], 5)];
  const table = figuresTable(tile("bar"), { main: figure(2, { rows, levels: [level()] }) });
  expect(toCsv(table).split("\r\n")).toEqual([
    '"Name","Count"',
    '"\'=1+1",-3',
    '"a ""b"", c",5',
    '"Total",2',
    ""
  ]);
});
test("a picked fiscal quarter is its days", () => {
  const owlboard_fiscal_starts = { [serverState.companies[0].id]: { month: 4, day: 6 } };
  patchWithCleanup(session, { owlboard_fiscal_starts });
  const rows = [row(["2026-01-06"], 1)];
  const levels = [level({ field: "day", granularity: "fiscal_quarter" })];
  expect(picksOf(figure(1, { rows, levels }), rows[0].domain, "day")).toEqual([
    { field: "__period", value: "2026-01-06..2026-04-05..this_fiscal_quarter" }
  ]);
});
test("a picked month is cut to the period", () => {
  const rows = [row(["2026-03-01"], 1)];
  const levels = [level({ field: "day", granularity: "month" })];
  const period = { from: "2026-03-10", to: "2026-06-01" };
  expect(picksOf(figure(1, { rows, levels, period }), rows[0].domain, "day")).toEqual([
    { field: "__period", value: "2026-03-10..2026-03-31" }
  ]);
});
const FILTERS = [
  { label: "City", text: "Oslo", domains: { "res.partner": [["city", "=", "Oslo"]] } },
  { label: "Team", text: "East", domains: {} }
];
test("filters go to the server, and one that misses the tile is named", async () => {
  const asked = { query: { model: "res.partner" }, filters: [[0]], title: "" };
  const requests = mockEngine(() => figure(1, { asked }));
  await mountTile(tile("kpi"), { filters: FILTERS });
  expect(requests[0][0].scope.filters).toEqual(FILTERS.map(({ domains }) => ({ domains })));
  expect(".o_owlboard_unfiltered").toHaveText("Not filtered by Team.");
});
test("a filter that reaches one figure of a formula is said to do so", async () => {
  const asked = { query: { formula: "a", queries: {} }, filters: [[0, 1], [1]], title: "" };
  mockEngine(() => figure(1, { asked }));
  await mountTile(tile("formula"), { filters: FILTERS });
  expect(".o_owlboard_unfiltered").toHaveText("Only partly filtered by City.");
});
test("a German CSV has semicolons and decimal commas, and ends with its notes", async () => {
  defineParams({ lang_parameters: { decimal_point: ",", thousands_sep: "." } });
  await makeMockEnv();
  const main = figure(1234.5, { rows: [row(["a"], 1234.5)], levels: [level()] });
  const table = { ...figuresTable(tile("bar"), { main }), notes: ["City: Oslo"] };
  expect(toCsv(table).split("\r\n")).toEqual([
    '"Name";"Count"',
    '"a";1234,5',
    '"Total";1234,5',
    "",
    '"City: Oslo"',
    ""
  ]);
});
test("months are dates for a spreadsheet, and an unfinished one says so", async () => {
  await makeMockEnv();
  const running = { so_far: true, days: { from: "2019-03-01", to: "2019-03-11" } };
  const rows = [row(["2019-02-01"], 1), row(["2019-03-01"], 1, running)];
  const main = figure(2, { rows, levels: [level({ granularity: "month" })] });
  expect(figuresTable(tile("bar"), { main }).rows.map(([{ date }]) => date)).toEqual([
    { date: "2019-02-01", format: "mmm yyyy" },
    { date: "2019-03-01", format: 'mmm yyyy" (so far)"' }
  ]);
});
test("a figure away from its board names its dates, filters and company", async () => {
  await makeMockEnv();
  const query = { model: "res.partner", period: "this_month" };
  const period = { from: "2019-03-01", to: "2019-03-31" };
  const main = figure(1, {
    period,
    today: "2019-03-11",
    asked: { query, filters: [[0]], title: "" }
  });
  expect(scopeNotes(main, FILTERS)).toEqual([
    "This month (Mar 1–31, 2019, as of Mar 11)",
    "City: Oslo",
    "Not filtered by Team.",
    "Hermit"
  ]);
});
test("a table leaves out the days that are still to come", async () => {
  await makeMockEnv();
  const rows = [row(["2019-03-11"], 1), row(["2019-03-12"], 0, { count: 0 })];
  const main = figure(1, { rows, today: "2019-03-11", levels: [level({ granularity: "day" })] });
  expect(figuresTable(tile("bar"), { main }).rows).toHaveLength(1);
});
