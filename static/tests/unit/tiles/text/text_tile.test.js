// Generated from src/tiles/text/text_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { serverState } from "@web/../tests/web_test_helpers";
import { defineTileEnvironment, mockEngine, mountTile } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
test("text stays text, apart from its own few marks", async () => {
  const requests = mockEngine(() => void 0);
  const text = "# <img src=x>\n- **Call** https://example.com/a, javascript:alert(1)";
  await mountTile({ name: "Note", kind: "text", query: null, options: { text } });
  expect(".o_owlboard_line_heading").toHaveText("<img src=x>");
  expect(".o_owlboard_line_item b").toHaveText("Call");
  expect("a").toHaveCount(1);
  expect("a").toHaveAttribute("href", "https://example.com/a");
  expect(requests).toEqual([]);
});
test("a tile that is not saved may have its text by language", async () => {
  mockEngine(() => void 0);
  serverState.lang = "fr_FR";
  const text = { en_US: "Hello", fr_FR: "Bonjour" };
  await mountTile({ name: "Note", kind: "text", query: null, options: { text } });
  expect(".o_owlboard_text").toHaveText("Bonjour");
});
