import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import {
    defineTileEnvironment,
    figure,
    level,
    mockEngine,
    mountTile,
    row,
    tile,
} from "../tile.test_helpers";

defineTileEnvironment();

const BY_STAGE = tile("funnel", { groupby: ["stage_id"] });

test("steps keep the server's order, with their share", async () => {
    const rows = [row(["New"], 1), row(["Won"], 3)];
    mockEngine(() => figure(4, { rows, levels: [level()] }));
    await mountTile(BY_STAGE);
    expect(queryAllTexts(".o_owlboard_share")).toEqual(["25%", "75%"]);
});

test("a negative step leaves no shares", async () => {
    mockEngine(() => figure(2, { rows: [row(["New"], -1), row(["Won"], 3)], levels: [level()] }));
    await mountTile(BY_STAGE);
    expect(queryAllTexts(".o_owlboard_row_value")).toEqual(["-1", "3"]);
    expect(".o_owlboard_share").toHaveCount(0);
});
