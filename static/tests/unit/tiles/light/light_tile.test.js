// Generated from src/tiles/light/light_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { defineTileEnvironment, figure, mockEngine, mountTile, tile } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
test("the verdict is also a word and a sign", async () => {
  mockEngine(() => figure(101, { tile: { verdict: { tone: "bad", label: "Needs action" } } }));
  await mountTile(tile("light", {}, { amber: 50, red: 100 }));
  expect(".o_owlboard_badge").toHaveText("Needs action");
  expect(".o_owlboard_lamps > :first-child .fa-times").toHaveCount(1);
});
