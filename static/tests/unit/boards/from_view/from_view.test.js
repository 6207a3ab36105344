// Generated from src/boards/from_view/from_view.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { mockDate } from "@odoo/hoot-mock";
import {
  contains,
  defineActions,
  defineModels,
  fields,
  getService,
  models,
  mountWithCleanup,
  onRpc,
  toggleMenuItem,
  toggleMenuItemOption,
  toggleSearchBarMenu
} from "@web/../tests/web_test_helpers";
import { WebClient } from "@web/webclient/webclient";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Deal extends models.Model {
  amount = fields.Float({ aggregator: "sum" });
  day = fields.Date();
  kind = fields.Selection({ selection: [["a", "A"]] });
  code = fields.Char();
  size = fields.Integer();
  _records = [{ id: 1, amount: 5, day: "2026-03-02", kind: "a", code: "x", size: 7 }];
  _views = {
    list: '<list><field name="amount"/></list>',
    graph: '<graph type="line"><field name="day" interval="week"/><field name="amount" type="measure"/></graph>',
    pivot: '<pivot><field name="kind" type="row"/><field name="code" type="row"/><field name="day" type="col"/></pivot>',
    search: '<search>\n            <filter name="recent" string="Recent" domain="[(\'day\', \'>=\', (context_today() - relativedelta(days=30)).strftime(\'%Y-%m-%d\'))]"/>\n            <separator/>\n            <filter name="day" string="Day" date="day"/>\n            <filter name="by_kind" string="By kind" context="{\'group_by\': \'kind\'}"/>\n        </search>'
  };
}
describe.current.tags("desktop");
defineTileEnvironment();
defineModels([Deal]);
defineActions([
  {
    id: 1,
    name: "Deals",
    res_model: "deal",
    domain: "[('size', 'in', [uid, active_id])]",
    context: { active_id: 7 },
    views: [
      [false, "list"],
      [false, "graph"],
      [false, "pivot"]
    ]
  }
]);
const ACTION_DOMAIN = '("size", "in", [uid, 7])';
async function openDeals(viewType) {
  mockDate("2026-03-10T12:00:00");
  mockEngine(() => figure(1));
  onRpc("owlboard.board", "search_read", () => [
    { id: 3, name: "Shared", period: "today", can_edit: false }
  ]);
  onRpc("owlboard.metrics", "describe", () => ({
    label: "Deal",
    measures: [{ name: "amount", default: "sum" }],
    groupings: ["day", "kind", "code"].map((name) => ({
      name,
      type: name === "day" ? "date" : "char"
    })),
    dates: [{ name: "day", label: "Day" }],
    date_field: "day"
  }));
  await mountWithCleanup(WebClient);
  await getService("action").doAction(1, { viewType });
}
async function openDialog() {
  await contains(".o_cp_action_menus .fa-cog").click();
  await contains(".o_owlboard_add_tile").click();
  await answersDrawn();
}
async function addedTile() {
  let tile;
  onRpc("owlboard.board", "create", ({ args }) => {
    tile = args[0].tile_ids[0][2];
    return 4;
  });
  await contains(".modal-footer .btn-primary").click();
  expect(".o_notification").toHaveText(/Added to “My board”/);
  return tile;
}
test("a list's filters and grouping carry over, unevaluated", async () => {
  await openDeals("list");
  await toggleSearchBarMenu();
  await toggleMenuItem("Recent");
  await toggleMenuItem("By kind");
  await openDialog();
  expect(".modal select").toHaveCount(0, { message: "no board may be edited" });
  const { kind, query } = await addedTile();
  expect([kind, query.groupby, query.date_field]).toEqual(["bar", ["kind"], void 0]);
  expect(query.domain).toInclude(ACTION_DOMAIN);
  expect(query.domain).toInclude("context_today() - relativedelta(days = 30)");
});
test("the current month becomes a period", async () => {
  await openDeals("graph");
  await toggleSearchBarMenu();
  await toggleMenuItem("Day");
  await toggleMenuItemOption("Day", "March");
  await openDialog();
  const { kind, query } = await addedTile();
  expect(kind).toBe("line");
  expect(query).toEqual({
    model: "deal",
    domain: "[".concat(ACTION_DOMAIN, "]"),
    date_field: "day",
    period: "this_month",
    measure: "amount:sum",
    groupby: ["day:week"]
  });
});
test("other months and quarters become relative dates", async () => {
  await openDeals("list");
  await toggleSearchBarMenu();
  await toggleMenuItem("Day");
  await toggleMenuItemOption("Day", "January");
  await toggleMenuItemOption("Day", "Q3");
  await openDialog();
  const { kind, query } = await addedTile();
  expect([kind, query.period]).toEqual(["kpi", void 0]);
  for (const bound of ["-2m", "-2m +1m", "=7m +0y", "=7m +0y +3m"]) {
    expect(query.domain).toInclude('"today =1d '.concat(bound, '"'));
  }
});
test("a pivot becomes a heatmap, and says what is left out", async () => {
  await openDeals("pivot");
  await openDialog();
  expect(".modal .alert").toHaveText(/Left out: Code/);
  await contains(".modal .o-checkbox input").click();
  const { kind, query } = await addedTile();
  expect([kind, query.groupby, query.date_field]).toEqual([
    "heatmap",
    ["kind", "day:month"],
    "day"
  ]);
});
