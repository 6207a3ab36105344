// Generated from src/tiles/queries.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { contains } from "@web/../tests/web_test_helpers";
import { groupedQuery, inScope, ownQuery } from "@web_owlboard/tiles/queries";
import { kindNamed, tileKinds } from "@web_owlboard/tiles/registry";
import {
  defineTileEnvironment,
  figure,
  mockEngine,
  mountTile,
  tile,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
function addKind(queries) {
  tileKinds.add("theirs", { ...kindNamed("kpi"), queries });
}
const plain = (definition, scope) => ({ main: inScope(ownQuery(definition), scope) });
test("it follows the period and the filters, names those that miss it, and opens", async () => {
  addKind(plain);
  const requests = mockEngine(() => figure(3));
  const opened = watchDrillDowns();
  const filters = [
    { label: "City", text: "Oslo", domains: { "res.partner": [["city", "=", "Oslo"]] } },
    { label: "Team", text: "East", domains: {} }
  ];
  const query = { date_field: "date", domain: "[('user_id', '=', uid)]" };
  await mountTile(tile("theirs", query), { period: "today", filters });
  const domain = '[["city","=","Oslo"]] + ([(\'user_id\', \'=\', uid)]\n)';
  expect(requests).toEqual([[{ model: "res.partner", ...query, domain, period: "today" }]]);
  expect(".o_owlboard_unfiltered").toHaveText("Not filtered by Team.");
  await contains(".o_owlboard_value").click();
  expect(opened).toEqual([["Tile", [["id", ">", 0]]]]);
});
test("all time has nothing to be compared with", async () => {
  addKind(plain);
  const requests = mockEngine(() => figure(1));
  const query = { date_field: "date", compare: "previous_year" };
  await mountTile(tile("theirs", query), { period: "all_time" });
  expect(requests).toEqual([[{ model: "res.partner", date_field: "date" }]]);
});
test("the interval can follow the period", () => {
  const query = { date_field: "date", groupby: ["date:day", "name"] };
  const { groupby } = groupedQuery(tile("theirs", query, { auto_interval: true }), {
    period: "this_year"
  });
  expect(groupby).toEqual(["date:month", "name"]);
});
for (const [definition, reason] of [
  [tile("theirs"), /group by/],
  [{ ...tile("theirs"), query: null }, /no query/]
]) {
  test("a tile that cannot ask says why: ".concat(reason.source), async () => {
    addKind((own, scope) => ({ main: groupedQuery(own, scope) }));
    const requests = mockEngine(() => figure(1));
    await mountTile(definition);
    expect(".o_owlboard_tile_error").toHaveText(reason);
    expect(requests).toEqual([]);
  });
}
test("it may borrow the queries of one of our kinds, but is not offered its pin", async () => {
  addKind(kindNamed("kpi").queries);
  const requests = mockEngine(() => figure(3));
  await mountTile({ ...tile("theirs"), id: 1 });
  expect(requests[0][0].tile.kind).toBe("kpi");
  await contains(".o_owlboard_tile header button", { visible: false }).click();
  expect(".o_owlboard_action_explain").toHaveCount(1);
  expect(".o_owlboard_action_pin").toHaveCount(0);
});
