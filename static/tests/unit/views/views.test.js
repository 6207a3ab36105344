// Generated from src/views/views.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import {
  contains,
  defineModels,
  fields,
  getFacetTexts,
  makeMockEnv,
  makeServerError,
  models,
  mountView,
  onRpc,
  pagerNext,
  patchWithCleanup
} from "@web/../tests/web_test_helpers";
import { session } from "@web/session";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  row,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Sale extends models.Model {
  amount = fields.Float({ aggregator: "sum" });
  delay = fields.Float({ aggregator: "avg" });
  partner_id = fields.Many2one({ relation: "res.partner" });
  seller_ids = fields.Many2many({ relation: "res.partner", string: "Sellers" });
  _records = [{ id: 1, amount: 5 }];
  _views = { pivot: "<pivot/>" };
}
describe.current.tags("desktop");
defineTileEnvironment();
defineModels([Sale]);
async function open(type, arch, params = {}) {
  await makeMockEnv();
  patchWithCleanup(session, {
    view_info: { ...session.view_info, [type]: { multi_record: true } }
  });
  await mountView({ type, resModel: "sale", arch, searchViewId: false, ...params });
  await answersDrawn();
  await answersDrawn();
}
const values = () => queryAllTexts(".o_owlboard_statistic .o_owlboard_value");
describe("dashboard", () => {
  const openDashboard = (inside, params) => open("dashboard", '<dashboard sample="1">'.concat(inside, "</dashboard>"), params);
  test("aggregates and tiles take one request, with their defaults", async () => {
    const requests = mockEngine(() => figure(4, { rows: [row(["A"], 4)], levels: [level()] }));
    await openDashboard(
      '<view type="pivot"/><view type="cohort"/>\n            <group string="Sales"><group>\n                <aggregate name="a" field="amount" domain="[(\'delay\', \'>\', uid)]" widget="monetary"/>\n                <aggregate name="b" field="delay" value_label="days"/>\n                <aggregate name="c" field="partner_id" invisible="1"/>\n            </group></group>\n            <widget name="pie_chart" title="Pie" attrs="{\'groupby\': \'partner_id\', \'measure\': \'amount\'}"/>',
      { domain: [["id", ">", 0]] }
    );
    expect(requests).toHaveLength(1);
    expect(requests[0].map(({ measure }) => measure)).toEqual([
      void 0,
      "amount:sum",
      "delay:avg",
      "partner_id:count_distinct",
      "amount:sum"
    ]);
    expect(requests[0][1].domain).toBe("[[\"id\",\">\",0]] + ([('delay', '>', uid)]\n)");
    expect(requests[0][4].scope.filters).toEqual([{ domains: { sale: [["id", ">", 0]] } }]);
    expect(values()).toEqual(["$ 4.00", "4"]);
    expect("[role=note]").toHaveText("The cohort view is not installed.");
    expect(".o_owlboard_embedded .o_pivot").toHaveCount(1);
  });
  test("Down leads from the search bar to the first figure", async () => {
    mockEngine(() => figure(4));
    await openDashboard('<aggregate name="a" field="amount"/>');
    await contains(".o_searchview_input").press("ArrowDown");
    expect(".o_owlboard_statistic button").toBeFocused();
  });
  test("an embedded list leads to all its records", async () => {
    Sale._views.list = '<list><field name="amount"/></list>';
    mockEngine(() => figure(4));
    await openDashboard('<view type="list"/>', { domain: [["id", ">", 0]] });
    const opened = watchDrillDowns();
    await contains(".o_owlboard_list_all").click();
    expect(opened).toEqual([["Records", [["id", ">", 0]]]]);
  });
  test("a formula without a figure shows a dash, never 0", async () => {
    const answers = {
      "amount:sum": figure(6),
      "amount:min": figure(0),
      "delay:avg": figure(null),
      "delay:max": { error: { code: "access", message: "Not for you" } }
    };
    mockEngine(({ measure }) => answers[measure] ?? figure(1));
    const formulas = [
      "record.a / 4",
      "record.a / record.zero",
      "record.none + 1",
      "record.zero and 1 / record.zero or 0",
      "record.shut",
      "round(record.a / 7, 1)"
    ];
    await openDashboard('\n            <aggregate name="a" field="amount" invisible="1"/>\n            <aggregate name="zero" field="amount" group_operator="min" invisible="1"/>\n            <aggregate name="none" field="delay" invisible="1"/>\n            <aggregate name="shut" field="delay" group_operator="max" invisible="1"/>\n            '.concat(formulas.map((value) => '<formula value="'.concat(value, '"/>')).join("")));
    expect(values()).toEqual(["1.50", "—", "—", "0.00", "—", "0.90"]);
    expect(".o_owlboard_tile_error").toHaveText(/Not for you/);
  });
  test("a click sets the measure and a facet, and a second takes the facet back", async () => {
    mockEngine(() => figure(4));
    await openDashboard('\n            <aggregate name="a" field="amount" domain="[(\'amount\', \'>\', 1)]" domain_label="Large"/>\n            <aggregate name="b" field="delay" clickable="false"/>\n            <aggregate name="c" field="delay" measure="__count__"/>\n            <view type="pivot"/>');
    expect("[data-name=b] button").toHaveCount(0);
    for (const [name, facets, measure] of [
      ["a", ["Large"], "Amount"],
      ["c", [], "Count"],
      ["a", ["Large"], "Amount"],
      ["a", [], "Amount"]
    ]) {
      await contains("[data-name=".concat(name, "] button")).click();
      await answersDrawn();
      expect([getFacetTexts(), queryAllTexts(".o_pivot_measure_row")]).toEqual([
        facets,
        [measure]
      ]);
    }
  });
  test("without records it shows a sample, until the search changes", async () => {
    const requests = mockEngine(() => figure(0, { count: 0 }));
    await openDashboard(
      '<aggregate name="a" field="amount"/><widget name="pie_chart" attrs="{\'groupby\': \'partner_id\'}"/>'
    );
    expect(".o_view_sample_data .o_owlboard_legend li").toHaveCount(5);
    expect(".o_view_nocontent").toHaveCount(1);
    expect(requests).toHaveLength(1);
    await contains(".o_searchview_input").press("Enter");
    await answersDrawn();
    expect([values(), queryAllTexts(".o_view_sample_data")]).toEqual([["0"], []]);
  });
});
describe("m2m_group", () => {
  const ARCH = '<m2m_group m2m_field="seller_ids" limit="1"/>';
  test("it pages on the server, and lists a card's records", async () => {
    onRpc("owlboard.m2m.groups", "read_page", ({ args: [, , , offset] }) => {
      expect.step(offset);
      const records = [{ id: 1, name: "<i>One</i>", color: 0 }];
      const own = { id: offset + 1, name: "Seller ".concat(offset), count: 9, records };
      return {
        total: 1e4,
        image: null,
        groups: offset ? [own] : [own, { id: false, count: 1, records }]
      };
    });
    const opened = watchDrillDowns();
    await open("m2m_group", ARCH);
    expect(queryAllTexts(".o_owlboard_m2m_card :is(h2, li)")).toEqual([
      "Seller 0",
      "<i>One</i>",
      "No Sellers",
      "<i>One</i>"
    ]);
    await contains(".o_owlboard_see_all:last").click();
    await pagerNext();
    await contains(".o_owlboard_see_all").click();
    expect(opened).toEqual([
      ["No Sellers", [["seller_ids", "not any", []]]],
      ["Seller 1", [["seller_ids", "in", [2]]]]
    ]);
    expect.verifySteps([0, 1]);
  });
  test("a failure says why, and no records show the help", async () => {
    let isDown = true;
    onRpc("owlboard.m2m.groups", "read_page", () => {
      if (isDown) {
        throw makeServerError({ message: "Down for now" });
      }
      return { total: 0, image: null, groups: [] };
    });
    await open("m2m_group", ARCH);
    expect("[role=alert]").toHaveText(/Down for now/);
    isDown = false;
    await contains("[role=alert] button").click();
    expect(".o_view_nocontent").toHaveCount(1);
  });
});
