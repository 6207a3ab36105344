// Generated from src/views/views.test.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { describe, expect, test } from "@odoo/hoot";
import { queryAll, queryAllTexts, queryRect, resize } from "@odoo/hoot-dom";
import { Component, xml } from "@odoo/owl";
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
import { assets } from "@web/core/assets";
import { registry } from "@web/core/registry";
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
  origin = fields.Char({ aggregator: "count_distinct" });
  note = fields.Char();
  is_paid = fields.Boolean({ aggregator: "bool_or" });
  _records = [{ id: 1, amount: 5 }];
  _views = { pivot: "<pivot/>" };
}
describe.current.tags("desktop");
defineTileEnvironment();
defineModels([Sale]);
async function open(type, arch, params = {}) {
  const { loadBundle } = assets;
  await makeMockEnv();
  patchWithCleanup(session, {
    view_info: { ...session.view_info, [type]: { multi_record: true } }
  });
  patchWithCleanup(assets, {
    // Where Odoo looks for a `js_class` that it lacks. The tests have all of it already.
    loadBundle: async (name) => name === "web.assets_backend_lazy" || loadBundle(name)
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
  test("an aggregate takes its field's own operator, and counts ids", async () => {
    const requests = mockEngine(() => figure(4));
    await openDashboard('\n            <aggregate name="a" field="origin"/>\n            <aggregate name="b" field="id" measure="__count__" domain="[(\'id\', \'>\', 0)]"/>\n            <aggregate name="c" field="note" measure="__count__"/>\n            <aggregate name="d" field="amount" group_operator=" STDDEV_SAMP"/>\n            <aggregate name="e" field="delay" group_operator=""/>');
    expect(requests[0].slice(1).map(({ measure }) => measure)).toEqual([
      "origin:count_distinct",
      void 0,
      void 0,
      "amount:stddev",
      "delay:avg"
    ]);
    expect(requests[0][3].domain).toInclude("note");
  });
  test("flags read as Yes or No, and array_agg as a list", async () => {
    const flags = (...keys) => keys.map((key) => row([key], 1, { count: 1 }));
    mockEngine(({ domain, groupby }) => {
      if (groupby?.[0] === "note") {
        return figure(9, { rows: flags("A", false, "B"), others_count: 1 });
      }
      const rows = { 1: flags(true), 2: flags(false), 3: [] }[String(domain).match(/\d/)];
      return figure(2, { rows: rows ?? flags(true, false) });
    });
    const flag = (operator, id) => '<aggregate name="'.concat(operator).concat(id, '" field="is_paid" group_operator="').concat(operator, '"\n                domain="').concat(id ? "[('id', '=', ".concat(id, ")]") : "", '"/>');
    await openDashboard('\n            <aggregate name="own" field="is_paid"/>\n            '.concat(flag("bool_or", 2)).concat(flag("bool_and", 0)).concat(flag("every", 1)).concat(flag("bool_and", 3), '\n            <formula value="record.own + record.bool_or2"/>\n            <aggregate name="notes" field="note" group_operator="array_agg"/>'));
    expect(values()).toEqual(["Yes", "No", "No", "Yes", "—", "1.00", "A, B, …"]);
  });
  test("an indicator says where the search misses it, and opens its records", async () => {
    const reach = { "a.own": [[0]], "a.other": [[]], "a.both": [[0], []] };
    const requests = mockEngine(
      ({ indicator, tile }) => figure(4, {
        domain: [["id", "=", 7]],
        ...tile && { asked: { query: { model: "sale" }, filters: reach[indicator] } }
      })
    );
    await openDashboard(
      '<aggregate name="own" string="Own" indicator="a.own" period="this_month"/>\n            <aggregate name="other" indicator="a.other" clickable="0"/>\n            <aggregate name="both" indicator="a.both"/>\n            <formula name="share" value="record.own / record.other"/>',
      { domain: [["id", ">", 0]] }
    );
    expect(requests).toHaveLength(1);
    expect(requests[0][1].scope.filters).toEqual([{ domains: { sale: [["id", ">", 0]] } }]);
    expect("[data-name=own]").toHaveText("Own\n4\nThis month");
    expect(queryAllTexts(".o_owlboard_unfiltered")).toEqual([
      "Not filtered by the search.",
      "Only partly filtered by the search.",
      "Only partly filtered by the search."
    ]);
    expect("[data-name=other] button").toHaveCount(0);
    const opened = watchDrillDowns();
    await contains("[data-name=own] button").click();
    expect(opened).toEqual([["Own", [["id", "=", 7]]]]);
  });
  test("markup and view widgets are drawn, and a broken one leaves the rest", async () => {
    class Needy extends Component {
      static template = xml(_a || (_a = __template(['<t t-out="this.props.record.data.partner_id.id"/>'])));
      static props = ["*"];
    }
    registry.category("view_widgets").add("needy", { component: Needy });
    Sale._views.graph = '<graph js_class="not_there"/>';
    mockEngine(() => figure(4));
    await openDashboard('\n            <widget name="web_ribbon" title="Beta" bg_color="text-bg-danger"/>\n            <widget name="web_ribbon" title="Hidden" invisible="1"/>\n            <div class="alert alert-info" onclick="alert(1)">Sales <b>so far</b>, &lt;i&gt;<br/><a href="/odoo">more</a></div>\n            Loose <em>words</em>\n            <script>alert(1)<\/script>\n            <separator string="Money"/>\n            <sheet><div class="inner"><h3>Title</h3><aggregate name="a" field="amount"/></div></sheet>\n            <widget name="needy"/>\n            <view type="graph"/>');
    expect(".ribbon .text-bg-danger").toHaveText("BETA");
    expect(".ribbon").toHaveCount(1);
    expect(".alert-info").toHaveText("Sales so far, <i>\nmore");
    expect(".alert-info").not.toHaveAttribute("onclick");
    expect(".alert-info a").toHaveAttribute("href", "/odoo");
    expect("div:has(> em)").toHaveText("Loose words");
    expect(".o_owlboard_dashboard_parts").not.toHaveText(/alert/);
    expect("h2.o_owlboard_separator").toHaveText("MONEY");
    expect(".inner .o_owlboard_value").toHaveText("4");
    expect("[role=note]:first").toHaveText(/^needy: /);
    expect("[role=note]:last").toHaveText(/not_there/);
  });
  test("a js_class that is not there gives the plain view", async () => {
    mockEngine(() => figure(4));
    const inside = '<aggregate name="a" field="amount"/>';
    await open("dashboard", '<dashboard js_class="not_there">'.concat(inside, "</dashboard>"));
    expect(values()).toEqual(["4"]);
    expect(registry.category("views").contains("not_there")).toBe(false);
  });
  const LONG = ["a", "b", "c", "d"].map((it) => '<aggregate name="'.concat(it, '" field="amount" string="Untaxed amount to invoice"/>')).join("");
  for (const [name, arch] of Object.entries({
    "in a group": "<group><group>".concat(LONG, '</group><view type="graph"/></group>'),
    "in its group": "<group>".concat(LONG, '<view type="graph"/></group>'),
    "in its columns": '<group col="5">'.concat(LONG, '<view type="graph"/></group>')
  })) {
    test("figures beside a chart, ".concat(name, ", are compact and whole"), async () => {
      await resize({ width: 1400 });
      Sale._views.graph = "<graph/>";
      mockEngine(() => figure(4));
      await openDashboard(arch);
      const chart = queryRect(".o_owlboard_embedded");
      expect(chart.width).toBeGreaterThan(600);
      expect(".o_owlboard_statistic").toHaveCount(4);
      for (const card of queryAll(".o_owlboard_statistic")) {
        const [box, label] = [queryRect(card), card.querySelector("button")];
        expect(box.height).toBeLessThan(120);
        expect(box.right).toBeLessThan(chart.left);
        expect(label.scrollWidth).toBe(label.clientWidth);
      }
    });
  }
  test("a separator and a newline start a row", async () => {
    mockEngine(() => figure(4));
    const [a, b, c, d] = [..."abcd"].map((it) => '<aggregate name="'.concat(it, '" field="amount"/>'));
    await openDashboard("<group>".concat(a).concat(b, "<newline/>").concat(c, "<separator/>").concat(d, "</group>"));
    const lefts = queryAll(".o_owlboard_statistic").map((card) => queryRect(card).left);
    expect(lefts.map((left) => left === lefts[0])).toEqual([true, false, true, true]);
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
  const ARCH = '<m2m_group m2m_field="seller_ids" limit="1" js_class="not_there"/>';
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
