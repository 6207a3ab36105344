// Generated from src/boards/edit/editor/tile_editor.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { queryFirst } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import {
  contains,
  defineModels,
  fields,
  getService,
  makeServerError,
  models,
  mountWithCleanup,
  onRpc
} from "@web/../tests/web_test_helpers";
import { MainComponentsContainer } from "@web/core/main_components_container";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { TileEditor } from "@web_owlboard/boards/edit/editor/tile_editor";
const LABELS = { order: "Order", lead: "Lead", task: "Task" };
function modelNamed(name) {
  return class extends models.Model {
    _name = name;
    state = fields.Selection({ selection: [["new", "New"]] });
    day = fields.Date();
    size = fields.Integer();
  };
}
describe.current.tags("desktop");
defineTileEnvironment();
defineModels(Object.keys(LABELS).map(modelNamed));
const ORDERS = { model: "order", date_field: "day" };
const LEADS = { model: "lead", date_field: "day" };
async function openEditor(tile, late = {}, { offers = [], date_field = "day" } = {}) {
  const applied = [];
  const day = { name: "day", label: "Day", type: "date" };
  const size = { name: "size", label: "Size", type: "integer" };
  const listed = Object.entries(LABELS);
  mockEngine(() => figure(0, { count: 0 }));
  onRpc("readable_models", () => listed.map(([model, label]) => ({ model, label })));
  onRpc("get_offers", () => offers);
  onRpc("describe", async ({ args: [model] }) => {
    await late["describe ".concat(model)];
    return {
      model,
      label: LABELS[model],
      measures: [
        { ...size, aggregators: ["sum", "avg"], default: "sum" },
        { ...day, aggregators: ["max", "min"], default: "max" }
      ],
      groupings: [{ name: "state", label: "State", type: "selection" }, day],
      dates: [day],
      date_field
    };
  });
  onRpc("fields_get", async ({ model }) => void await late["fields ".concat(model)]);
  onRpc("check_tile", async () => await late.check ?? false);
  await mountWithCleanup(MainComponentsContainer);
  getService("dialog").add(TileEditor, {
    tile: { name: "Tile", kind: "kpi", query: ORDERS, options: {}, ...tile },
    scope: {},
    confirm: (result) => applied.push(result)
  });
  await answersDrawn();
  return applied;
}
async function chooseRecords(model, within = "") {
  const input = "".concat(within, " .o_owlboard_ask_model input");
  queryFirst(input).scrollIntoView({ block: "center" });
  await answersDrawn();
  await contains(input).click();
  await answersDrawn();
  await contains(".o_model_selector_".concat(model)).click();
  await answersDrawn();
}
async function click(selector) {
  await contains(selector).click();
  await answersDrawn();
}
const chooseKind = (kind) => click("[data-kind=".concat(kind, "]"));
const apply = () => click(".o_owlboard_confirm_tile");
async function arrive(answer) {
  answer.resolve();
  await answersDrawn();
}
for (const kind of ["bar", "line", "pie", "leaderboard", "table"]) {
  test("a ".concat(kind, " takes other records"), async () => {
    const applied = await openEditor({ kind, query: { ...ORDERS, groupby: ["state"] } });
    await chooseRecords("lead");
    await apply();
    expect(applied.map(({ query }) => [query.model, query.groupby.length])).toEqual([
      ["lead", 1]
    ]);
  });
}
test("the period and the number of rows outlast the records", async () => {
  const kept = { period: "last_year", limit: 3 };
  const applied = await openEditor({ kind: "records", query: { ...ORDERS, ...kept } });
  await chooseRecords("lead");
  await apply();
  expect(applied[0].query).toEqual({ ...LEADS, ...kept });
});
test("records that are described late outlast a change of kind and earlier choices", async () => {
  const [lead, task] = [new Deferred(), new Deferred()];
  const applied = await openEditor({}, { "describe lead": lead, "describe task": task });
  await chooseRecords("task");
  await chooseKind("text");
  await chooseKind("kpi");
  await chooseRecords("lead");
  await chooseKind("text");
  await arrive(lead);
  await chooseKind("pie");
  await arrive(task);
  await apply();
  expect(applied[0].query).toEqual({ ...LEADS, groupby: ["state"] });
});
test("Apply waits for the records that were just chosen", async () => {
  const lead = new Deferred();
  const applied = await openEditor({}, { "describe lead": lead });
  await chooseRecords("lead");
  await apply();
  await arrive(lead);
  expect(applied.map(({ query }) => query)).toEqual([LEADS]);
});
test("the former records' form, while it lingers, does not bring them back", async () => {
  const lead = new Deferred();
  const query = { ...ORDERS, measure: "size:sum" };
  const applied = await openEditor({ query }, { "fields lead": lead });
  await chooseRecords("lead");
  await contains(".o_owlboard_ask_measure select").select("avg");
  await contains(".o_owlboard_ask_period select").select("today");
  await arrive(lead);
  await apply();
  expect(applied[0].query).toEqual({ ...LEADS, period: "today" });
});
test("records that cannot be described say why, and others can be chosen", async () => {
  const lead = new Deferred();
  const applied = await openEditor({}, { "describe lead": lead });
  await chooseRecords("lead");
  lead.reject(makeServerError({ message: "Not yours" }));
  await apply();
  expect(".o_owlboard_query .alert").toHaveText(/Not yours/);
  await chooseRecords("task");
  await apply();
  expect(applied.map(({ query }) => query.model)).toEqual(["task"]);
});
test("what is typed while the tile is checked is applied too", async () => {
  const check = new Deferred();
  const applied = await openEditor({}, { check });
  await apply();
  await contains(".o_owlboard_ask_title input").edit("Second thought", { confirm: false });
  await arrive(check);
  expect(applied.map(({ name }) => name)).toEqual(["Second thought"]);
});
test("a kind's options come back with it, whatever was edited in between", async () => {
  const applied = await openEditor({ kind: "light", options: { amber: 1, red: 2 } });
  await chooseKind("kpi");
  await contains(".o_owlboard_ask_period select").select("today");
  await chooseKind("light");
  await apply();
  expect(applied.map(({ options }) => options)).toEqual([{ amber: 1, red: 2 }]);
});
test("a kind that shows numbers does not inherit a date as its figure", async () => {
  const applied = await openEditor({ query: { ...ORDERS, measure: "day:max" } });
  await chooseKind("pie");
  await apply();
  expect(applied[0].query).toEqual({ ...ORDERS, groupby: ["state"] });
});
test("a stored query keeps the parts that its kind does not ask about", async () => {
  const query = { ...ORDERS, groupby: ["state"], limit: 3 };
  const applied = await openEditor({ query });
  await contains(".o_owlboard_ask_period select").select("today");
  await apply();
  expect(applied[0].query).toEqual({ ...query, period: "today" });
});
const FORMULA = {
  kind: "formula",
  query: null,
  options: { formula: "b", queries: { a: ORDERS, b: ORDERS } }
};
test("a formula's figure keeps its late records when the one before it goes", async () => {
  const lead = new Deferred();
  const applied = await openEditor(FORMULA, { "describe lead": lead });
  await chooseRecords("lead", ".o_owlboard_subquery:last");
  await click(".o_owlboard_subquery:first .fa-trash-o");
  await arrive(lead);
  await apply();
  expect(applied[0].options.queries).toEqual({ b: LEADS });
});
test("a name that is being typed is left alone when the preview follows", async () => {
  await openEditor(FORMULA);
  await contains(".o_owlboard_ask_period select").select("today");
  await contains("input.font-monospace").edit("won", { confirm: false });
  await answersDrawn();
  expect("input.font-monospace:first").toHaveValue("won");
});
test("a figure that is added takes the focus, and gives it back when it goes", async () => {
  await openEditor({ kind: "table", query: { ...ORDERS, groupby: ["state"] } });
  await click(".o_owlboard_add_filtered");
  expect(".o_owlboard_ask_label input").toBeFocused();
  await click(".o_owlboard_add_formula");
  expect(".o_owlboard_ask_label:eq(1) input").toBeFocused();
  await click(".o_owlboard_further_figure:last .fa-trash-o");
  expect(".o_owlboard_add_further").toBeFocused();
});
test("a formula's new figure takes the focus, and the formula can be in days", async () => {
  const applied = await openEditor(FORMULA);
  await click(".o_owlboard_add_figure");
  expect(".o_owlboard_subquery:eq(2) input.font-monospace").toBeFocused();
  await contains("select:has(option[value=days])").select("days");
  await apply();
  expect(applied[0].options.format).toBe("days");
});
for (const [follows_period, date_field] of [
  [false, void 0],
  [true, "create_date"]
]) {
  test("records whose indicator has follows_period ".concat(follows_period, " start alike"), async () => {
    const offers = [
      { key: "stock", name: "Stock", model: "lead", dimensions: [], follows_period }
    ];
    const applied = await openEditor({}, {}, { offers, date_field: "create_date" });
    await chooseRecords("lead");
    await apply();
    expect(applied[0].query.date_field).toBe(date_field);
  });
}
test("the top few can be ranked by a further figure", async () => {
  const query = { ...ORDERS, groupby: ["state"], limit: 3 };
  const applied = await openEditor({
    kind: "table",
    query: { ...query, order: "value desc" },
    options: { measures: ["size:sum"] }
  });
  await contains(".o_owlboard_ask_ranking select").select("0");
  await apply();
  expect(applied[0].query).toEqual(query);
  expect(applied[0].options.measures).toEqual([{ measure: "size:sum", ranks: true }]);
});
test("a date splits by age, at the days that are typed in any order", async () => {
  const applied = await openEditor({ kind: "bar", query: { ...ORDERS, groupby: ["day:month"] } });
  await contains(".o_owlboard_ask_grouping select").select("age");
  await answersDrawn();
  await contains(".o_owlboard_bounds input:eq(1)").clear({ confirm: false });
  await contains(".o_owlboard_bounds input:eq(3)").edit("7", { confirm: false });
  await answersDrawn();
  await apply();
  expect(applied.map(({ query }) => query.groupby)).toEqual([["day:age(7,30,90)"]]);
});
test("a number splits into bands", async () => {
  const applied = await openEditor({ kind: "bar", query: { ...ORDERS, groupby: ["state"] } });
  await click(".o_owlboard_ask_grouping:first .o_model_field_selector");
  await click(".o_model_field_selector_popover_item_name:contains(Size)");
  await contains(".o_owlboard_bounds input:first").edit("50", { confirm: false });
  await answersDrawn();
  await apply();
  expect(applied.map(({ query }) => query.groupby)).toEqual([["size:bands(50,1000,10000)"]]);
});
