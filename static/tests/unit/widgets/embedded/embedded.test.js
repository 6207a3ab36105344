// Generated from src/widgets/embedded/embedded.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import {
  contains,
  defineModels,
  fields,
  makeServerError,
  models,
  mountView,
  onRpc,
  pagerNext
} from "@web/../tests/web_test_helpers";
import { tileKinds } from "@web_owlboard/tiles/registry";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  row,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Shop extends models.Model {
  name = fields.Char();
  parent_id = fields.Many2one({ relation: "shop", string: "Head office" });
  _records = Array.from({ length: 40 }, (_, at) => ({
    id: at + 1,
    name: "S",
    parent_id: at === 1 && 7
  }));
}
defineTileEnvironment();
defineModels([Shop]);
const tile = (options = "", more = "") => "<widget name=\"owlboard_tile\" options=\"{'indicator': 'sale.orders', ".concat(options, '}" ').concat(more, "/>");
const board = (options = "") => "<widget name=\"owlboard_board\" options=\"{'board': 'shop.board_shop', ".concat(options, '}"/>');
const cards = (inside) => '<templates><t t-name="card"><field name="name"/>'.concat(inside, "</t></templates>");
const VALUE = ".o_owlboard_value";
async function open(type, inside, params = {}) {
  await mountView({ type, resModel: "shop", arch: "<".concat(type, ">").concat(inside, "</").concat(type, ">"), ...params });
  await answersDrawn();
}
const tenTimesTheId = ({ scope, record = scope?.record }) => figure(record ? record.id * 10 : 999);
function mockBoard(more = {}) {
  const orders = { id: 1, name: "Orders", kind: "kpi", x: 0, y: 0, w: 3, h: 2, options: {} };
  const query = { model: "order", date_field: "date" };
  onRpc("owlboard.board", "read_embedded", ({ args }) => {
    expect.step(args);
    const tiles = [{ ...orders, query }];
    return {
      board: { id: 1, name: "Shop", period: "this_year", tiles },
      left_out: [],
      ...more
    };
  });
}
test("a tile's options become its query, and the record its scope", async () => {
  const requests = mockEngine(() => figure(3, { rows: [row(["A"], 3)], levels: [level()] }));
  const options = "'kind': 'leaderboard', 'link': 'shop_id', 'groupby': 'user_id', 'limit': 3, 'compare': 'previous_year', 'title': 'Old', 'height': 300, 'options': {'good': 'down'}";
  await open("form", tile(options, 'title="Sellers"'), { resId: 4 });
  const [[{ tile: sent, scope }]] = requests;
  expect(sent).toEqual({
    kind: "leaderboard",
    query: {
      indicator: "sale.orders",
      groupby: ["user_id"],
      limit: 3,
      compare: "previous_year"
    },
    options: { compare: true, good: "down" }
  });
  expect(scope.record).toEqual({ model: "shop", id: 4, link: "shop_id" });
  expect(".o_owlboard_tile_title").toHaveText("Sellers");
  expect(".o_owlboard_tile").toHaveRect({ height: 300 });
});
test("a page of cards is one request, and a figure opens its records and not the card", async () => {
  const requests = mockEngine(tenTimesTheId);
  await open("kanban", cards(tile("'title': 'Orders'")), {
    selectRecord: () => expect.step("card")
  });
  expect(requests.map((queries) => queries.length)).toEqual([40]);
  expect(queryAllTexts(VALUE).slice(0, 3)).toEqual(["10", "20", "30"]);
  const opened = watchDrillDowns();
  await contains(VALUE).click();
  expect(opened).toEqual([["Orders", [["id", ">", 0]]]]);
  expect.verifySteps([]);
  await contains(".o_owlboard_tile_title").click();
  expect.verifySteps(["card"]);
});
for (const [name, widget] of Object.entries({ tile: tile(), board: board() })) {
  const reads = name === "board" ? [["shop.board_shop", "shop", false]] : [];
  test.tags("desktop");
  test("a ".concat(name, " follows the pager, and never shows the last record's figure"), async () => {
    mockBoard();
    const slow = new Deferred();
    mockEngine(async (query) => {
      await (query.scope.record.id === 2 && slow);
      return tenTimesTheId(query);
    });
    await open("form", widget, { resId: 1, resIds: [1, 2] });
    expect(VALUE).toHaveText("10");
    await pagerNext();
    await answersDrawn();
    expect(VALUE).toHaveCount(0);
    slow.resolve();
    await answersDrawn();
    expect(VALUE).toHaveText("20");
    expect.verifySteps(reads);
  });
  test("a ".concat(name, " waits for a new record, and asks again after a save but not while typing"), async () => {
    mockBoard();
    const requests = mockEngine(tenTimesTheId);
    await open("form", '<field name="name"/>'.concat(widget));
    expect(".o_owlboard_waiting").toHaveText("The figures come once this record is saved.");
    for (const [at, text] of ["New", "Newer"].entries()) {
      await contains("[name=name] input").edit(text);
      await answersDrawn();
      expect(requests).toHaveLength(at);
      await contains(".o_form_button_save").click();
      await answersDrawn();
      expect(requests).toHaveLength(at + 1);
    }
    expect(VALUE).toHaveText("410");
    expect.verifySteps(reads);
  });
  test("a hidden ".concat(name, " fetches nothing until it is shown"), async () => {
    mockBoard();
    const requests = mockEngine(tenTimesTheId);
    const pages = '<notebook><page string="A"/><page string="B">'.concat(widget, "</page></notebook>");
    const hidden = '<div invisible="name">'.concat(widget, '</div><div class="css d-none">').concat(widget, "</div>");
    await open("form", '<field name="name"/>'.concat(hidden).concat(pages), { resId: 1 });
    expect(requests).toEqual([]);
    expect.verifySteps([]);
    for (const show of [
      () => contains(".nav-link:contains(B)").click(),
      () => queryOne(".css").classList.remove("d-none")
    ]) {
      await show();
      await answersDrawn();
      expect.verifySteps(reads);
    }
    expect(queryAllTexts(VALUE)).toEqual(["10", "10"]);
  });
}
test.tags("desktop");
test("“of” waits for its record, and “link: False” says that it is about none", async () => {
  mockEngine(tenTimesTheId);
  await open("form", tile("'of': 'parent_id'") + tile("'link': False"), {
    resId: 1,
    resIds: [1, 2]
  });
  expect(".o_owlboard_waiting").toHaveText("The figures come once “Head office” is set.");
  await pagerNext();
  await answersDrawn();
  expect(queryAllTexts(VALUE)).toEqual(["70", "999"]);
  expect(".o_owlboard_untied").toHaveText("Overall figures, not those of this record.");
});
test("sample cards ask for nothing", async () => {
  const requests = mockEngine(tenTimesTheId);
  const arch = '<kanban sample="1">'.concat(cards(tile() + tile("'link': False")), "</kanban>");
  await open("kanban", "", { arch, domain: [["id", "=", 0]] });
  expect(".o_owlboard_tile").toHaveCount();
  expect(requests).toEqual([]);
});
test("a kind that builds its query in the browser is tied too", async () => {
  tileKinds.add("own", { ...tileKinds.get("kpi"), queries: ({ query }) => ({ main: query }) });
  mockEngine(tenTimesTheId);
  await open("form", tile("'kind': 'own'"), { resId: 3 });
  expect(VALUE).toHaveText("30");
});
test("a contact's figures say when they are its company's", async () => {
  mockEngine(
    () => figure(5, { record: { label: "Contact", name: "Azure", is_company_of: true } })
  );
  const kpi = "<widget name=\"owlboard_kpi\" options=\"{'indicator': 'sale.orders'}\"/>";
  await open("form", tile() + kpi, { resId: 1 });
  expect(".o_owlboard_of_company").toHaveText("For all of Azure");
  expect(".o_owlboard_record_figure [aria-label='For all of Azure']").toHaveCount(1);
});
test.tags("desktop");
test("key figures and sparklines of an indicator are one request for the page", async () => {
  const months = [row(["2026-01-01"], 1), row(["2026-02-01"], 4)];
  const requests = mockEngine(
    ({ record, groupby }) => figure(record.id, { rows: groupby ? months : [] })
  );
  const columns = ["kpi", "sparkline"].map(
    (name) => '<widget name="owlboard_'.concat(name, "\" options=\"{'indicator': 'sale.orders'}\"/>")
  );
  await open("list", columns.join(""), { limit: 2 });
  expect(requests).toHaveLength(1);
  expect(requests[0]).toInclude({
    indicator: "sale.orders",
    period: "last_365_days",
    groupby: ["date:month"],
    record: { model: "shop", id: 2 }
  });
  expect(queryAllTexts(".o_owlboard_record_figure")).toEqual(["1", "1", "2", "2"]);
  expect(".o_owlboard_sparkline").toHaveCount(2);
});
test.tags("desktop");
test("a board names what it leaves out, keeps its period, and offers no pin or alert", async () => {
  mockBoard({ left_out: [{ name: "Stock", reason: "" }], fixed_targets: ["Goal"] });
  const requests = mockEngine(tenTimesTheId);
  const page = '<page string="A">'.concat(board("'link': 'shop_id', 'period': 'last_month'"), "</page>");
  await open("form", "<notebook>".concat(page, '<page string="B"/></notebook>'), { resId: 1 });
  expect(".o_owlboard_fixed_targets").toHaveText(/: Goal\.$/);
  expect(".o_owlboard_left_out").toHaveText(/: Stock\.$/);
  expect(".o_owlboard_embedded_board [data-hotkey]").toHaveCount(0);
  await contains(".o_owlboard_tile header .dropdown-toggle").click();
  expect(".o-dropdown--menu").toHaveText(/How it is computed/);
  expect(".o-dropdown--menu").not.toHaveText(/Pin|Alert/);
  await contains(".o_owlboard_period").click();
  await contains(".o-dropdown-item:text(This week)").click();
  for (const name of ["B", "A"]) {
    await answersDrawn();
    await contains(".nav-link:contains(".concat(name, ")")).click();
  }
  await answersDrawn();
  expect(requests.map(([{ scope }]) => scope.period)).toEqual([
    "last_month",
    "this_week",
    "this_week"
  ]);
  expect.verifySteps(Array(2).fill(["shop.board_shop", "shop", "shop_id"]));
});
test("a board that fails can be retried, and one that is not shared says so", async () => {
  let calls = 0;
  onRpc("owlboard.board", "read_embedded", () => {
    if (!calls++) {
      throw makeServerError({ message: "Too busy" });
    }
    return { board: null, left_out: [] };
  });
  await open("form", board(), { resId: 1 });
  expect(".o_owlboard_notice").toHaveText(/Too busy/);
  await contains(".o_owlboard_retry").click();
  await answersDrawn();
  expect(".o_owlboard_notice").toHaveText(/not shared with you/);
});
for (const [widget, message] of [
  [tile("'group_by': 'x'"), /Unknown option “group_by”/],
  [tile("'options': [1]"), /“options” cannot be \[1\]/],
  [tile("'of': 'name'"), /“of” takes a many2one/],
  [board("'period': 'last_yaer'"), /“period” cannot be "last_yaer"/],
  ['<widget name="owlboard_board"/>', /“board” is missing/],
  ["<widget name=\"owlboard_board\" options=\"{'board': 'sales'}\"/>", /external id with its addon/]
]) {
  test("a wrong option of a tile or a board is named: ".concat(message.source), async () => {
    await open("form", widget, { resId: 1 });
    expect(".o_owlboard_widget_problem").toHaveText(message);
  });
}
