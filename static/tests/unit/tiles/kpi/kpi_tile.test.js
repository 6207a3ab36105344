// Generated from src/tiles/kpi/kpi_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryOne, queryRect } from "@odoo/hoot-dom";
import { contains, defineParams } from "@web/../tests/web_test_helpers";
import {
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  mountTile,
  row,
  tile,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
const DATED = { date_field: "create_date" };
function compared(value, previous) {
  const previous_period = { from: "2019-02-01", to: "2019-02-28" };
  return figure(value, { previous, previous_period, previous_domain: [["id", "<", 0]] });
}
for (const [value, previous, good, text, tone] of [
  [5, 0, "up", "New", "good"],
  [0, 0, "up", "No change", "neutral"],
  [150, 100, "up", "50%", "good"],
  [150, 100, "down", "50%", "bad"],
  [150, 100, "neither", "50%", "neutral"],
  [-50, -100, "up", "50%", "good"],
  [0, 8, "up", "100%", "bad"],
  [100001, 1e5, "up", "< 0.1%", "good"]
]) {
  test("".concat(value, " after ").concat(previous, ", where ").concat(good, " is good"), async () => {
    mockEngine(() => compared(value, previous));
    await mountTile(tile("kpi", DATED, { good }));
    expect(".o_owlboard_badge.o_owlboard_tone_".concat(tone)).toHaveText(text);
  });
}
test("the figure and the change each open their own records", async () => {
  mockEngine(() => compared(5, 4));
  const opened = watchDrillDowns();
  await mountTile(tile("kpi", DATED));
  await contains(".o_owlboard_value").click();
  await contains(".o_owlboard_change").click();
  expect(opened.map(([, domain]) => domain)).toEqual([[["id", ">", 0]], [["id", "<", 0]]]);
});
test("the average of nothing is a dash, not 0", async () => {
  const records = { one: "Contact", many: "Contacts" };
  mockEngine(() => ({ ...compared(null, 4), count: 0, records }));
  await mountTile(tile("kpi", { ...DATED, measure: "color:avg" }));
  expect(".o_owlboard_kpi").toHaveText("—\n0 Contacts");
});
test("the sparkline stops at today", async () => {
  const rows = [row(["2019-03-10"], 2), row(["2019-03-11"], 4), row(["2019-03-12"], 0)];
  const levels = [level({ granularity: "day" })];
  mockEngine(() => figure(6, { rows, levels, today: "2019-03-11" }));
  await mountTile(tile("kpi", DATED));
  expect(".o_owlboard_sparkline_line").toHaveAttribute("d", "M0.00,50.00L100.00,0.00");
});
for (const [type, value, text] of [
  ["monetary", -1234.5, "-1 234,50 €"],
  ["monetary", 1234e4, "12,34M €"],
  ["date", "2019-03-01", "01/03/2019"]
]) {
  test("".concat(value, " in French formats"), async () => {
    defineParams({
      lang_parameters: { decimal_point: ",", thousands_sep: " ", date_format: "%d/%m/%Y" }
    });
    const measure = { type, label: "", digits: null };
    mockEngine(() => figure(value, { measure, currency_id: type === "monetary" && 2 }));
    await mountTile(tile("kpi"));
    expect(".o_owlboard_value").toHaveText(text);
  });
}
test("a comparison names its dates", async () => {
  const previous_period = { from: "2019-02-01", to: "2019-02-11" };
  mockEngine(() => figure(110, { previous: 110, previous_period }));
  await mountTile(tile("kpi", DATED));
  expect(".o_owlboard_change").toHaveText("No change\nvs Feb 1–11: 110");
});
test("today is held against yesterday up to the same hour", async () => {
  const previous_period = { from: "2019-03-10", to: "2019-03-10" };
  const previous_until = "2019-03-10 09:31:00";
  mockEngine(() => figure(2, { previous: 1, previous_period, previous_until }));
  await mountTile(tile("kpi", DATED));
  expect(".o_owlboard_change").toHaveText(/vs Mar 10 by 10:31\sAM: 1$/);
});
for (const [unit, value, text] of [
  ["hours", 5.5, "5:30"],
  ["minutes", 5.5, "5:30 min"],
  ["days", 1, "1 day"],
  ["days", 2.26, "2.3 days"],
  ["ratio", 0.5, "50%"],
  ["percent", 50, "50%"]
]) {
  test("".concat(value, " in ").concat(unit, " reads ").concat(text), async () => {
    mockEngine(() => figure(value, { measure: { type: "float", label: "", digits: 2, unit } }));
    await mountTile(tile("kpi"));
    expect(".o_owlboard_value").toHaveText(text);
  });
}
for (const [count, records, text] of [
  [13, { one: "Sales Order", many: "Sales Orders" }, "13 Sales Orders"],
  [1, { one: "Sales Order", many: "Sales Orders" }, "1 Sales Order"],
  [13, { one: "Sales Analysis", many: null }, "Sales Analysis: 13"]
]) {
  test("the records are called ".concat(text), async () => {
    mockEngine(() => figure(500, { count, records }));
    await mountTile(tile("kpi", { measure: "color:sum" }));
    expect(".o_owlboard_caption").toHaveText(text);
  });
}
test("the sparkline is dotted where its last day has not ended", async () => {
  const days = { from: "2019-03-11", to: "2019-03-11" };
  const rows = [row(["2019-03-09"], 4), row(["2019-03-10"], 4), row(["2019-03-11"], 1, { days })];
  mockEngine(() => figure(9, { rows, levels: [level({ granularity: "day" })] }));
  await mountTile(tile("kpi", DATED));
  expect(".o_owlboard_sparkline_line").toHaveAttribute("d", "M0.00,0.00L50.00,0.00");
  expect(".o_owlboard_sparkline_dotted").toHaveAttribute("d", /L100.00,75.00$/);
});
test("a viewer whom rules limit is told so", async () => {
  mockEngine(() => figure(1, { is_limited: true }));
  await mountTile(tile("kpi"));
  expect(".o_owlboard_is_limited").toHaveAttribute("aria-label", /records that you may see/);
});
test("it names the top group, passing over the records without one", async () => {
  const rows = [row([false], 50), row(["Desk"], 25), row(["Lamp"], 25)];
  mockEngine(() => figure(100, { rows, levels: [level()] }));
  await mountTile(tile("kpi", {}, { top: "name" }));
  expect(".o_owlboard_value").toHaveText("Desk");
  expect(".o_owlboard_caption").toHaveText("25 · 25% of the total · level with Lamp");
});
test("a second figure opens its own records", async () => {
  const own = figure(7, { domain: [["id", "=", 7]], query: { model: "res.users" } });
  mockEngine(() => figure(100, { also: [{ ...own, values: [] }] }));
  const opened = watchDrillDowns();
  await mountTile(tile("kpi", {}, { measures: [{ query: own.query }] }));
  await contains(".o_owlboard_further button:contains(7)").click();
  expect(opened).toEqual([["Tile: Count", own.domain]]);
});
test("beside a target, a long figure leaves room for its change", async () => {
  const pace = { state: "ahead", tone: "good", gap: 5, projected: null };
  mockEngine(() => ({
    ...compared(11822745e-1, 638e3),
    target: 9,
    expected: 9,
    pace,
    measure: { type: "float", label: "Size", digits: 3 }
  }));
  await mountTile(tile("kpi", DATED));
  queryOne(".o_owlboard_tile").style.width = "300px";
  expect(queryRect(".o_owlboard_change .o_owlboard_badge").right).toBeLessThan(
    queryRect(".o_owlboard_tile").right
  );
});
