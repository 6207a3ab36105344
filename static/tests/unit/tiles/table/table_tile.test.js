// Generated from src/tiles/table/table_tile.test.ts by build.mjs. Do not edit.
import { destroy, expect, test } from "@odoo/hoot";
import { press, queryAll, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { contains } from "@web/../tests/web_test_helpers";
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
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
test("each measure has a column, with the others and the engine's total", async () => {
  const measure = { type: "float", label: "Size", digits: 1 };
  const also = [{ measure, currency_id: false, value: 4, values: [2], others: 7, warnings: [] }];
  const others = { others: 2, others_count: 2, others_domain: [["id", "=", 9]] };
  const asked = { query: { model: "res.partner", also: ["size:avg"] }, filters: [], title: "" };
  mockEngine(
    () => figure(5, { rows: [row(["A"], 3)], levels: [level()], also, asked, ...others })
  );
  const opened = watchDrillDowns();
  await mountTile(tile("table", { groupby: ["name"] }, { measures: ["size:avg"] }));
  expect(queryAllTexts("th")).toEqual(["Name", "Count", "Size (average)"]);
  expect(queryAllTexts("td").join()).toBe("A,3,2.0,Others,2,7.0,Total,5,4.0");
  await contains("button:contains(Others)").click();
  expect(opened).toEqual([["Tile: Others", others.others_domain]]);
});
const cells = (rows = "tbody tr") => queryAll(rows).map((line) => queryAllTexts("th, td", { root: line }).join("|"));
const BEFORE = { previous_period: { from: "2019-02-01", to: "2019-02-11" } };
const past = (previous) => ({
  previous,
  previous_count: 1,
  previous_domain: [["id", "=", previous]]
});
test("shares and changes, where the earlier figure opens its own records", async () => {
  const rows = [row(["A"], 3, past(2)), row(["B"], 1, past(4))];
  mockEngine(() => figure(4, { rows, levels: [level()], ...BEFORE, ...past(6) }));
  const opened = watchDrillDowns();
  await mountTile(tile("table", { groupby: ["name"] }, { share: true, compare: true }));
  expect(".o_owlboard_tile_aside").toHaveText("vs Feb 1–11");
  expect(queryAllTexts("tbody td:nth-child(3)")).toEqual(["75%", "25%"]);
  expect(queryAllTexts("tbody .o_owlboard_tone_good, tbody .o_owlboard_tone_bad")).toEqual([
    "50%",
    "75%"
  ]);
  await contains("tbody tr:last td:last button").click();
  expect(opened).toEqual([["Tile: B · Feb 1–11", [["id", "=", 4]]]]);
});
test("a whole list is sorted on the spot, and a cut one is fetched anew", async () => {
  const requests = mockEngine(({ order, limit }) => {
    const rows = order ? [row(["C"], 1), row(["B"], 2)] : [row(["A"], 3), row(["B"], 2)];
    return figure(6, { rows, levels: [level()], ...limit && { others: 1, others_count: 1 } });
  });
  await mountTile(tile("table", { groupby: ["name"], limit: 2 }));
  await contains("th:first button").click();
  await contains("th:first button").click();
  expect(cells()).toEqual(["B|2", "A|3", "Others|1"]);
  expect("th:first").toHaveAttribute("aria-sort", "descending");
  expect(requests).toHaveLength(1);
  await contains("th:last button").click();
  await answersDrawn();
  await contains("th:last button").click();
  await answersDrawn();
  expect(requests.at(-1)?.[0]?.order).toBe("value asc");
  expect(cells()).toEqual(["C|1", "B|2", "Others|1"]);
});
test("the order is still there after a visit to a row's records", async () => {
  mockEngine(({ order }) => {
    const rows = order ? [row(["C"], 1), row(["B"], 2)] : [row(["A"], 3), row(["B"], 2)];
    return figure(6, { rows, levels: [level()] });
  });
  watchDrillDowns();
  const stored = { ...tile("table", { groupby: ["name"], limit: 2 }), id: 7 };
  const first = await mountTile(stored);
  await contains("th:last button").click();
  await answersDrawn();
  await contains("th:last button").click();
  await answersDrawn();
  await contains("tbody tr:first button:first").click();
  await chooseRecords();
  destroy(first);
  await mountTile(stored);
  await answersDrawn();
  expect(cells()).toEqual(["C|1", "B|2"]);
  expect("th:last").toHaveAttribute("aria-sort", "ascending");
});
test("a pivot shows the engine's subtotals, and its cells open by keyboard", async () => {
  const split = {
    main: [row(["A", "x"], 10), row(["A", "y"], 30), row(["B", "y"], 50)],
    down: [row(["A"], 15), row(["B"], 50)],
    across: [row(["x"], 10), row(["y"], 45)]
  };
  mockEngine(
    ({ figure: name }) => figure(33, {
      rows: split[name],
      levels: name === "main" ? [level(), level()] : [level()]
    })
  );
  const opened = watchDrillDowns();
  await mountTile(tile("table", { groupby: ["name", "city"] }, { pivot: true }));
  expect(cells("tr")).toEqual(["Name|x|y|Total", "A|10|30|15", "B||50|50", "Total|10|45|33"]);
  queryOne("tbody tr:last td:first button").focus();
  await press("ArrowRight");
  await press("Enter");
  await chooseRecords();
  expect(opened).toEqual([["Tile: B / y", [["name", "=", "B,y"]]]]);
});
test("groups with nothing now show what they had, and how many there are", async () => {
  mockEngine(
    () => figure(9, {
      rows: [row(["A"], 0, past(7))],
      levels: [level()],
      kept: 3,
      others_count: 5,
      ...BEFORE
    })
  );
  const having = [
    ["value", "=", 0],
    ["previous", ">", 0]
  ];
  await mountTile(tile("table", { groupby: ["name"], having }));
  expect(cells("tr")).toEqual(["Name|Feb 1–11", "A|7"]);
  expect(".o_owlboard_cut").toHaveText("The first 1 of 3");
});
