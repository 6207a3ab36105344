// Generated from src/tiles/target/target_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { patchWithCleanup } from "@web/../tests/web_test_helpers";
import { user } from "@web/core/user";
import {
  defineTileEnvironment,
  figure,
  mockEngine,
  mountTile,
  row,
  tile
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
for (const [value, tone, text] of [
  [-10, "bad", "-1% · Behind"],
  [499, "bad", "49% · Behind"],
  [500, "fair", "50% · On the way"],
  [570, "fair", "57% · On the way"],
  [799, "fair", "79% · On the way"],
  [800, "good", "80% · Nearly there"],
  [2500, "good", "250% · Reached"]
]) {
  test("a gauge at ".concat(value, " of 1000 is ").concat(tone), async () => {
    mockEngine(() => figure(value));
    await mountTile(tile("gauge", {}, { target: 1e3 }));
    expect(".o_owlboard_gauge.o_owlboard_tone_".concat(tone, " .o_owlboard_badge")).toHaveText(text);
  });
}
test("50 of 100 and 270 of 300 make 80%, not the mean of their percentages", async () => {
  mockEngine(
    ({ figure: name }) => name === "target" ? figure(400, { rows: [row(["a"], 100), row(["b"], 300)] }) : figure(320, { rows: [row(["a"], 50), row(["b"], 270)] })
  );
  const query = { model: "goal", measure: "result:sum", domain: "[]", date_field: "date" };
  await mountTile(
    tile("progress", { ...query, groupby: ["name"] }, { target: { measure: "goal:sum" } })
  );
  expect(".o_owlboard_badge").toHaveText("80%");
});
for (const [kind, isSystem, hint] of [
  ["gauge", true, /Set a target/],
  ["progress", false, /An administrator can set/]
]) {
  test("a ".concat(kind, " without a target shows the figure and what to do"), async () => {
    mockEngine(({ figure: name }) => figure(name === "target" ? 0 : 42));
    patchWithCleanup(user, { isSystem });
    await mountTile(tile(kind, {}, { target: { model: "res.company" }, target_action: "a.b" }));
    expect(".o_owlboard_value").toHaveText("42");
    expect(".o_owlboard_target").toHaveText(hint);
    expect(".o_owlboard_tile").not.toHaveText(/%|NaN|Infinity/);
  });
}
