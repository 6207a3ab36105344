import { expect, test } from "@odoo/hoot";
import { press, queryAllTexts } from "@odoo/hoot-dom";
import { contains } from "@web/../tests/web_test_helpers";
import {
    defineTileEnvironment,
    figure,
    level,
    mockEngine,
    mountTile,
    row,
    tile,
    watchDrillDowns,
} from "../tile.test_helpers";

defineTileEnvironment();

const levels = [level(), level()];
const STOCK = [row(["Shelf", "Desk"], 45), row(["Floor", "Desk"], 7), row(["Shelf", "Lamp"], -2)];
const groupby = ["place", "product"];
const capacity = { query: { model: "limit", groupby: ["type", "product"] }, via: "place.type" };

function mockStock() {
    return mockEngine(({ model, groupby: [, second] }) => {
        const links = [row(["Shelf", "Small"], 2), row(["Floor", false], 1)];
        const own = second === "place.type" ? links : STOCK;
        return figure(50, { levels, rows: model === "limit" ? [row(["Small", "Desk"], 50)] : own });
    });
}

test("cells show utilisation where a capacity is set, else the amount", async () => {
    mockStock();
    await mountTile(tile("heatmap", { groupby }, { capacity }));
    expect(queryAllTexts("tbody td")).toEqual(["90%", "-2", "7", ""]);
    expect("tbody button:first").toHaveAttribute("aria-label", "Shelf / Desk: 45 of 50");
});

test("capacities are dropped with the grouping that they belong to", async () => {
    const requests = mockStock();
    await mountTile(tile("heatmap", { groupby: ["owner", "product"] }, { capacity }));
    expect(requests[0]).toHaveLength(1);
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
    expect(opened).toEqual([["Tile: Floor / Desk", STOCK[1].domain]]);
});
