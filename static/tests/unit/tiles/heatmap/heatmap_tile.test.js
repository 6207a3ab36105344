// Generated from src/tiles/heatmap/heatmap_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { press, queryAllTexts } from "@odoo/hoot-dom";
import { contains } from "@web/../tests/web_test_helpers";
import {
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
const levels = [level(), level()];
const STOCK = [row(["Shelf", "Desk"], 45), row(["Floor", "Desk"], 7), row(["Shelf", "Lamp"], -2)];
const groupby = ["place", "product"];
const capacity = { query: { model: "limit", groupby: ["type", "product"] }, via: "place.type" };
function mockStock(hasCapacities = true) {
  const rows = {
    main: STOCK,
    links: [row(["Shelf", "Small"], 2), row(["Floor", false], 1)],
    capacity: [row(["Small", "Desk"], 50)]
  };
  mockEngine(
    ({ figure: name }) => name === "main" || hasCapacities ? figure(50, { levels, rows: rows[name] }) : { absent: true }
  );
}
test("cells show utilisation where a capacity is set, else the amount", async () => {
  mockStock();
  await mountTile(tile("heatmap", { groupby }, { capacity }));
  expect(queryAllTexts("tbody td")).toEqual(["90%", "-2", "7", ""]);
  expect("tbody button:first").toHaveAttribute("aria-label", "Shelf / Desk: 45 of 50");
});
test("cells show amounts where the server finds that capacities do not apply", async () => {
  mockStock(false);
  await mountTile(tile("heatmap", { groupby: ["owner", "product"] }, { capacity }));
  expect("tbody button:first").toHaveText("45");
});
test("arrows move between cells", async () => {
  mockStock();
  const opened = watchDrillDowns();
  await mountTile(tile("heatmap", { groupby }));
  expect("tbody [tabindex='0']").toHaveCount(1);
  await contains("tbody button:first").focus();
  await press("ArrowDown");
  await press("Enter");
  await chooseRecords();
  expect(opened).toEqual([["Tile: Floor / Desk", STOCK[1].domain]]);
});
