import { expect, test } from "@odoo/hoot";
import { defineTileEnvironment, figure, mockEngine, mountTile, tile } from "../tile.test_helpers";
import { verdictOf } from "./verdict";

defineTileEnvironment();

test("amber includes both thresholds, in either direction", () => {
    const tones = (values, limits) => values.map((value) => verdictOf(value, limits)?.tone);
    const expected = ["good", "fair", "fair", "bad", undefined];
    expect(tones([49, 50, 100, 101, null], { amber: 50, red: 100 })).toEqual(expected);
    expect(tones([101, 100, 50, 49, null], { amber: 100, red: 50, good: "up" })).toEqual(expected);
});

test("the verdict is also a word and a sign", async () => {
    mockEngine(() => figure(101));
    await mountTile(tile("light", {}, { amber: 50, red: 100 }));
    expect(".o_owlboard_badge").toHaveText("Needs action");
    expect(".o_owlboard_lamps > :first-child .fa-times").toHaveCount(1);
});
