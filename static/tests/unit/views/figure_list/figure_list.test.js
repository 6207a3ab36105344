// Generated from src/views/figure_list/figure_list.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import {
  contains,
  defineModels,
  fields,
  models,
  mountWithCleanup
} from "@web/../tests/web_test_helpers";
import { WebClient } from "@web/webclient/webclient";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine,
  mountTile,
  tile
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Deal extends models.Model {
  amount = fields.Integer();
  _records = [1, 2, 3].map((id) => ({ id, amount: 10 * id }));
  _views = {
    list: '<list js_class="owlboard_figure_list" limit="2"><field name="amount" sum="Selected"/></list>'
  };
}
describe.current.tags("desktop");
defineTileEnvironment();
defineModels([Deal]);
const AMOUNT = { type: "integer", label: "Amount", digits: null };
const DEALS = { one: "Deal", many: "Deals" };
async function clickFigure(definition) {
  await mountWithCleanup(WebClient);
  await mountTile(definition);
  await contains(".o_owlboard_value", { visible: false }).click();
  await answersDrawn();
  await answersDrawn();
}
test("the total is of all pages, until records are selected", async () => {
  const requests = mockEngine(() => figure(60, { count: 3, measure: AMOUNT, records: DEALS }));
  await clickFigure(tile("kpi", { model: "deal", measure: "amount:sum" }));
  expect(".o_data_row").toHaveCount(2);
  expect("tfoot .o_list_number").toHaveText("60");
  expect(".o_owlboard_figure_bar").toHaveText("Amount: 60\n3 Deals\nAs of now");
  expect(requests.at(-1)[0].domain).toEqual([["id", ">", 0]]);
  await contains(".o_data_row .o_list_record_selector input").click();
  expect("tfoot .o_list_number").toHaveText("10");
});
test("a formula's list switches between its parts", async () => {
  const parts = { won: figure(1, { domain: [["id", "=", 3]] }), total: figure(2) };
  const deals = { model: "deal" };
  const options = { formula: "won / total", queries: { won: deals, total: deals } };
  const measure = { type: "float", label: "", digits: null, unit: "ratio" };
  const asked = { query: options, filters: [[], []], title: "" };
  mockEngine(
    (query) => query.model ? figure(1) : figure(0.5, { domain: parts.won.domain, parts, measure, asked })
  );
  await clickFigure({ name: "Rate", kind: "formula", query: null, options });
  expect(".o_owlboard_figure_bar b").toHaveText("won / total = 50%");
  expect(queryAllTexts(".o_data_cell")).toEqual(["30"]);
  await contains(".o_owlboard_figure_part:contains(total: 2)").click();
  await answersDrawn();
  expect(queryAllTexts(".o_data_cell")).toEqual(["10", "20"]);
});
test("a total that cannot be computed says why, above the records", async () => {
  mockEngine(
    ({ tile: tile2 }) => tile2 ? figure(60) : { error: { code: "timeout", message: "Too slow" } }
  );
  await clickFigure(tile("kpi", { model: "deal", measure: "amount:sum" }));
  expect(".o_owlboard_figure_bar").toHaveText(/Too slow/);
  expect(".o_data_row").toHaveCount(2);
});
