// Generated from src/tiles/table/table_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import { contains } from "@web/../tests/web_test_helpers";
import {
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
