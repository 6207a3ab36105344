// Generated from src/boards/edit/editor/indicator_input.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryAllAttributes, queryAllTexts } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import { contains, getService, mountWithCleanup, onRpc } from "@web/../tests/web_test_helpers";
import { MainComponentsContainer } from "@web/core/main_components_container";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { TileEditor } from "@web_owlboard/boards/edit/editor/tile_editor";
defineTileEnvironment();
const dimensions = ["team", "city"].map((name) => ({
  name,
  label: name,
  type: "char",
  adds_up: true
}));
const SOLD = {
  ...{
    key: "a.sold",
    name: "Sold",
    synonyms: "turnover",
    description: "",
    app: "Sales",
    model: false
  },
  ...{ adds_up: true, follows_period: true, has_date: true, dimensions }
};
const RATE = {
  ...SOLD,
  key: "a.rate",
  name: "Rate",
  synonyms: "",
  adds_up: false,
  unit: "ratio",
  good: "up"
};
const menu = (name, path, domain) => ({ name, title: name, path, domain });
const MODELS = [
  { model: "mail.blacklist", label: "Mail Blacklist" },
  {
    model: "res.partner",
    label: "Entry",
    menus: [menu("Bills", "Vendors", "[('id', '=', 1)]"), menu("Invoices", "Customers", "[]")]
  }
];
async function openEditor(late = {}) {
  const added = [];
  mockEngine(() => figure(0, { count: 0 }));
  onRpc("readable_models", () => MODELS);
  onRpc("describe", ({ args: [model] }) => ({
    model,
    label: "Entry",
    measures: [],
    groupings: [],
    dates: []
  }));
  onRpc("get_offers", () => [SOLD, RATE]);
  onRpc("check_tile", () => false);
  onRpc("ask", async ({ args: [text] }) => {
    await late[text];
    const [indicator, ...ignored] = text.split(" ");
    const offer = [SOLD, RATE].find(({ key }) => key === indicator);
    return {
      query: offer ? { indicator } : null,
      offer,
      understood: [],
      ignored,
      problems: [],
      others: []
    };
  });
  await mountWithCleanup(MainComponentsContainer);
  getService("dialog").add(TileEditor, {
    scope: {},
    confirm: (tile) => added.push(tile)
  });
  await answersDrawn();
  return added;
}
const type = (text) => contains(".o_owlboard_ask_text").edit(text, { confirm: false, instantly: true });
const click = async (selector) => {
  await contains(selector, { visible: false }).click();
  await answersDrawn();
};
const split = (name) => click('.o_owlboard_ask_split [data-value="'.concat(name, '"] input'));
const kinds = (state = "") => queryAllAttributes(".o_owlboard_kind".concat(state), "data-kind");
test("the kind follows the split until the user chooses one that still fits", async () => {
  const added = await openEditor();
  await click("[data-indicator='a.sold']");
  const seen = [];
  for (const step of ["team", "date", "PIE", "city", "", "team"]) {
    await (step === "PIE" ? click("[data-kind=pie] input") : split(step));
    seen.push(...kinds(":has(:checked)"));
  }
  expect(seen).toEqual(["leaderboard", "bar", "pie", "pie", "kpi", "leaderboard"]);
  await click(".o_owlboard_confirm_tile");
  const query = { indicator: "a.sold", groupby: ["team"] };
  expect(added).toEqual([{ name: "Sold by team", kind: "leaderboard", query, options: {} }]);
});
test("a ratio is offered no kind that shows shares", async () => {
  await openEditor();
  await click("[data-indicator='a.rate']");
  expect(kinds().filter((kind) => /pie|funnel|stacked|area|records|text/.test(kind))).toEqual([]);
  expect(kinds()).toInclude("line");
});
test("Add waits for the last question, whichever answer comes last", async () => {
  const slow = new Deferred();
  const added = await openEditor({ "a.sold": slow });
  await type("a.sold");
  await answersDrawn();
  await type("a.rate");
  await click(".o_owlboard_confirm_tile");
  slow.resolve();
  await answersDrawn();
  expect(added).toMatchObject([{ query: { indicator: "a.rate" } }]);
});
test("a tile is not added before its unused words have been seen", async () => {
  const added = await openEditor();
  await type("a.sold abroad");
  await click(".o_owlboard_confirm_tile");
  expect(".o_owlboard_ignored").toHaveText("Not used: “abroad”.");
  expect(added).toEqual([]);
  await click(".o_owlboard_confirm_tile");
  expect(added).toHaveLength(1);
});
test("indicators are found by synonyms, and records by their menus, with the menu's filter", async () => {
  const added = await openEditor();
  for (const [text, found] of [
    ["turn", "Sold"],
    ["customer invoice", "Invoices"],
    ["bill", "Bills"]
  ]) {
    await type(text);
    await answersDrawn();
    expect(queryAllTexts(".o_owlboard_offer b")).toEqual([found]);
  }
  await click(".o_owlboard_offer");
  await click(".o_owlboard_confirm_tile");
  expect(added).toMatchObject([{ query: { model: "res.partner", domain: "[('id', '=', 1)]" } }]);
});
test("another indicator keeps the split and the period, and the kind if it suits", async () => {
  const added = await openEditor();
  await click("[data-indicator='a.sold']");
  await split("team");
  await click("[data-value=last_year] input");
  await click("[data-kind=pie] input");
  await click(".o_owlboard_change_indicator");
  await click("[data-indicator='a.rate']");
  await click(".o_owlboard_confirm_tile");
  const query = { indicator: "a.rate", groupby: ["team"], period: "last_year" };
  expect(added).toEqual([{ name: "Rate by team", kind: "leaderboard", query, options: {} }]);
});
test("a ratio's thresholds are typed in percent, and its light knows which way is good", async () => {
  const added = await openEditor();
  await click("[data-indicator='a.rate']");
  await click("[data-kind=light] input");
  await contains("[data-option=amber] input").edit("57");
  await contains("[data-option=red] input").edit("7");
  await click(".o_owlboard_confirm_tile");
  expect(added).toMatchObject([{ options: { good: "up", amber: 0.57, red: 0.07 } }]);
});
test("a formula follows its columns when one is removed", async () => {
  const added = await openEditor();
  await click("[data-indicator='a.sold']");
  await split("team");
  await click("[data-kind=table] input");
  for (const what of ["filtered", "further", "formula"]) {
    await click(".o_owlboard_add_".concat(what));
  }
  expect(".o_owlboard_ask_formula input").toHaveValue("c / a");
  await click(".o_owlboard_further_figure:first > .fa-trash-o");
  await click(".o_owlboard_confirm_tile");
  const measures = [{ query: { indicator: "a.rate" } }, { formula: "b / a" }];
  expect(added).toMatchObject([{ options: { measures } }]);
});
test("rows are kept or added up only where that means something", async () => {
  const added = await openEditor();
  const asked = () => ["keep", "running"].filter((it) => document.querySelector(".o_owlboard_ask_".concat(it)));
  await click("[data-indicator='a.sold']");
  expect(asked()).toEqual([]);
  await split("team");
  expect(asked()).toEqual(["keep"]);
  await contains(".o_owlboard_ask_keep select").select("lost");
  await split("date");
  expect(asked()).toEqual(["running"]);
  await contains(".o_owlboard_ask_running select").select("period");
  await split("city");
  await contains(".o_owlboard_ask_keep select").select(">");
  await contains(".o_owlboard_ask_keep input").edit("100", { confirm: false, instantly: true });
  await click(".o_owlboard_confirm_tile");
  const query = { indicator: "a.sold", groupby: ["city"], having: [["value", ">", 100]] };
  expect(added).toEqual([{ name: "Sold by city", kind: "leaderboard", query, options: {} }]);
});
