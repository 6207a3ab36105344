import { expect, test } from "@odoo/hoot";
import { defineTileEnvironment, mockEngine, mountTile } from "../tile.test_helpers";

defineTileEnvironment();

test("text stays text, apart from its own few marks", async () => {
    const requests = mockEngine(() => undefined);
    const text = "# <img src=x>\n- **Call** https://example.com/a, javascript:alert(1)";
    await mountTile({ name: "Note", kind: "text", query: null, options: { text } });
    expect(".o_owlboard_line_heading").toHaveText("<img src=x>");
    expect(".o_owlboard_line_item b").toHaveText("Call");
    expect("a").toHaveCount(1);
    expect("a").toHaveAttribute("href", "https://example.com/a");
    expect(requests).toEqual([]);
});
