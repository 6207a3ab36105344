import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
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
    watchDrillDowns,
} from "../tile.test_helpers";

defineTileEnvironment();

const BY_USER = tile("leaderboard", { groupby: ["user_id"] });

test("only records that the viewer may read get an image", async () => {
    const rows = [row([7], 3), row([8], 2, { restricted: true }), row([false], -1)];
    const levels = [level({ relation: "res.users", image: "avatar_128" })];
    mockEngine(() => figure(4, { rows, levels }));
    await mountTile(BY_USER);
    expect(queryAllTexts(".o_owlboard_row_value")).toEqual(["3", "2", "-1"]);
    expect("li img").toHaveCount(1);
    expect("li img").toHaveAttribute("data-src", /\/web\/image\/res.users\/7\/avatar_128$/);
});

test("a row and the others open their records, and names stay text", async () => {
    const name = "<img src=x onerror=alert(1)>";
    const others = { others: 2, others_count: 2, others_domain: [["id", "=", 9]] };
    mockEngine(() => figure(5, { rows: [row([name], 3)], levels: [level()], ...others }));
    const opened = watchDrillDowns();
    await mountTile({ ...BY_USER, name });
    expect(queryAllTexts(".o_owlboard_tile_title, .o_owlboard_row_label")).toEqual([name, name]);
    await contains("li button").click();
    await chooseRecords();
    await contains(".o_owlboard_others").click();
    expect(opened).toEqual([
        [`${name}: ${name}`, [["name", "=", name]]],
        [`${name}: Others`, others.others_domain],
    ]);
});

test("all rows have one format, and a whole list ends with its total", async () => {
    const rows = [row(["a"], 12_750_000), row(["b"], 9_591_180.59)];
    const measure = { type: "monetary", label: "", digits: null } as const;
    mockEngine(() => figure(22_341_180.59, { rows, levels: [level()], measure, currency_id: 1 }));
    await mountTile(BY_USER);
    expect(queryAllTexts(".o_owlboard_row_value")).toEqual(["$ 12.75M", "$ 9.59M"]);
    expect(".o_owlboard_total").toHaveText("Total\n$ 22.34M");
});
