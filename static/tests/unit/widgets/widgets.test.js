// Generated from src/widgets/widgets.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { click, press, queryAllTexts, queryRect } from "@odoo/hoot-dom";
import { animationFrame } from "@odoo/hoot-mock";
import {
  contains,
  defineModels,
  fields,
  models,
  mountView,
  mountViewInDialog,
  onRpc,
  pagerNext,
  patchWithCleanup
} from "@web/../tests/web_test_helpers";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  row,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Order extends models.Model {
  name = fields.Char();
  done = fields.Integer();
  goal = fields.Integer();
  color = fields.Integer();
  line_ids = fields.One2many({ relation: "line", relation_field: "order_id" });
  _records = Array.from({ length: 80 }, (_, at) => ({
    id: at + 1,
    name: "O",
    done: 3,
    goal: at * 4,
    line_ids: { 2: [1], 3: [2, 3, 4] }[at] ?? []
  }));
}
class Line extends models.Model {
  order_id = fields.Many2one({ relation: "order" });
  size = fields.Integer();
  note = fields.Char();
  color = fields.Integer();
  sequence = fields.Integer();
  _records = [{ id: 1, note: "Desk" }, ...[2, 3, 4].map((id) => ({ id, sequence: id }))];
}
defineTileEnvironment();
defineModels([Order, Line]);
const SUMMARY = "<widget name=\"owlboard_summary\" options=\"{'lines': 'line_ids'}\"/>";
const KPI = "'model': 'line', 'link': 'order_id'";
const TO_ORDER = level({ type: "many2one", relation: "order" });
async function open(type, inside, params = {}) {
  await mountView({ type, resModel: "order", arch: "<".concat(type, ">").concat(inside, "</").concat(type, ">"), ...params });
  await answersDrawn();
}
function mockSummaries() {
  const calls = [];
  onRpc("owlboard.summary", "summarize", ({ args: [requests] }) => {
    calls.push(requests);
    return requests.map(({ ids, changes }) => {
      const summary = {
        count: 2 + (changes?.line_ids?.length ?? 0),
        quantities: [
          { value: 2, unit: "Units" },
          { value: 3, unit: "kg" }
        ],
        amount_label: "Subtotal",
        amounts: [{ value: 50, currency_id: 1 }],
        lines: [{ label: "<b>Desk</b>", quantity: null, amount: null }],
        fields: [
          { label: "Due", type: "date", value: false },
          { label: "Signed", type: "date", value: "2001-02-03" },
          { label: "Sent", type: "datetime", value: "2001-02-03 10:20:30" }
        ]
      };
      return { summaries: Object.fromEntries(ids.map((id) => [id, summary])) };
    });
  });
  return calls;
}
test.tags("desktop");
test("80 rows take one request, and the popover none", async () => {
  const calls = mockSummaries();
  const columns = '<field name="name"/>'.concat(SUMMARY, '<field name="line_ids" widget="owlboard_summary" options="{\'limit\': 1}"/>');
  await open("list", columns, { selectRecord: () => expect.step("open") });
  await contains(".o_owlboard_summary").click();
  expect(queryAllTexts(".o_owlboard_summary_quantity")).toEqual(["2 Units", "3 kg"]);
  expect(".o_owlboard_summary_popover").toHaveText(
    /^2 lines[^]*<b>Desk<\/b>\s+and 1 more\s+Subtotal\s+\$\s50.00\s+Signed/
  );
  expect(queryAllTexts("dd").slice(1)).toEqual(["Feb 3, 2001", "Feb 3, 2001, 11:20 AM"]);
  for (const close of [
    () => contains(".o_owlboard_summary").click(),
    () => press("Escape"),
    () => contains(".o_control_panel").click()
  ]) {
    await close();
    await answersDrawn();
    expect(".o_owlboard_summary_popover").toHaveCount(0);
    await contains(".o_owlboard_summary").click();
  }
  expect(calls.map((requests) => requests.map(({ ids }) => ids.length))).toEqual([[80, 80]]);
  expect.verifySteps([]);
});
test.tags("desktop");
test("a form's unsaved line counts", async () => {
  mockSummaries();
  await open(
    "form",
    "".concat(SUMMARY, '<field name="line_ids"><list editable="top"><field name="size"/></list></field>'),
    { resId: 1 }
  );
  await contains(".o_field_x2many_list_row_add a").click();
  await contains("[name=size] input").edit("4", { confirm: "blur" });
  await answersDrawn();
  expect(".o_owlboard_summary").toHaveText("3");
});
async function openLines() {
  Order._onChanges = { line_ids: () => {
  } };
  onRpc(
    "order",
    "onchange",
    () => animationFrame().then(animationFrame).then(() => ({ value: {} }))
  );
  const calls = mockSummaries();
  const columns = '<field name="sequence" widget="handle"/><field name="size"/>';
  const lines = '<field name="line_ids"><list editable="top" limit="2">'.concat(columns, "</list></field>");
  await open("form", '<field name="name"/>'.concat(SUMMARY).concat(lines), { resId: 4 });
  return async () => {
    await answersDrawn();
    const [{ changes, order }] = calls.at(-1);
    return { changes, order, requests: calls.length };
  };
}
async function setSize(size) {
  await contains(".o_data_row [name=size]").click();
  await contains("[name=size] input").edit(size, { confirm: "blur" });
}
test.tags("desktop");
test("a summary follows a line's first change, the next page's, and a discard", async () => {
  const asked = await openLines();
  await setSize("7");
  const first = [1, 2, { size: 7 }];
  expect(await asked()).toEqual({
    changes: { line_ids: [first] },
    order: [2, 3, 4],
    requests: 2
  });
  await contains(".o_field_x2many .o_pager_next").click();
  expect((await asked()).requests).toBe(2);
  await setSize("8");
  expect((await asked()).changes).toEqual({ line_ids: [first, [1, 4, { size: 8 }]] });
  await setSize("9");
  expect((await asked()).changes).toEqual({ line_ids: [first, [1, 4, { size: 9 }]] });
  await contains(".o_field_x2many .o_pager_previous").click();
  await contains(".o_form_button_cancel").click();
  expect(await asked()).toEqual({ changes: void 0, order: void 0, requests: 5 });
});
test.tags("desktop");
test("a summary follows a line's deletion, and then an edit of the record", async () => {
  const asked = await openLines();
  await contains(".o_list_record_remove").click();
  expect((await asked()).changes).toEqual({ line_ids: [[2, 2]] });
  await contains("[name=name] input").edit("P", { confirm: "blur" });
  expect((await asked()).changes).toEqual({ name: "P", line_ids: [[2, 2]] });
});
test.tags("desktop");
test("a summary follows a line that is dragged", async () => {
  const asked = await openLines();
  await contains(".o_data_row:last .o_row_handle").dragAndDrop(".o_data_row:first");
  expect((await asked()).order).toEqual([3, 2, 4]);
});
for (const [widget, message] of [
  ['<widget name="owlboard_summary"/>', /“lines” is missing/],
  ["<widget name=\"owlboard_summary\" options=\"{'line': 'line_ids'}\"/>", /Unknown option “line”/],
  ['<widget name="owlboard_kpi" options="{'.concat(KPI, ", 'measure': 3}\"/>"), /“measure” cannot be 3/],
  ['<widget name="owlboard_kpi" options="{'.concat(KPI, '}"/>'), /No such field/],
  ['<widget name="owlboard_sparkline" options="{'.concat(KPI, '}"/>'), /“date_field” is missing/],
  [
    '<field name="done" widget="owlboard_gauge" options="{\'target\': \'name\'}"/>',
    /“target”.*“name”/
  ],
  [
    '<field name="done" widget="owlboard_gauge" options="{\'target\': \'gone\'}" owlboard_fields="[]"/>',
    /“target”.*“gone”/
  ],
  [
    '<field name="color" widget="owlboard_color" options="{\'size\': 1}"/>',
    /Unknown option “size”/
  ],
  [
    '<field name="done" widget="owlboard_gauge" options="{\'target\': 0}"/>',
    /“target” must be above 0, which 0 is not/
  ],
  [
    '<field name="done" widget="owlboard_gauge" options="{\'target\': -2}"/>',
    /“target” must be above 0, which -2 is not/
  ],
  [
    "<field name=\"color\" widget=\"owlboard_color\" options=\"{'domain': [('gone', '=', 1)]}\"/>",
    /“domain” fails. No such field/
  ]
]) {
  test("a wrong option is named: ".concat(message.source), async () => {
    mockEngine(() => ({ error: { code: "invalid", message: "No such field" } }));
    await open("form", widget, { resId: 1 });
    expect(".o_owlboard_widget_problem").toHaveText(message);
  });
}
for (const [name, widget, options, message] of [
  ["name", "gauge", "{'target': 3}", /integer, float, or monetary, but “name” is of type char/],
  ["name", "color", "{}", /of type integer, but “name” is of type char/],
  ["create_date", "link", "{}", /“create_date” is of type datetime/]
]) {
  test("owlboard_".concat(widget, " on a field of the wrong type says so"), async () => {
    patchWithCleanup(console, { warn: () => expect.step("Odoo logs it") });
    const field = '<field name="'.concat(name, '" widget="owlboard_').concat(widget, '" options="').concat(options, '"/>');
    await open("form", field, { resId: 1 });
    expect(".o_owlboard_widget_problem").toHaveText(message);
    expect.verifySteps(["Odoo logs it"]);
  });
}
test("a link's attribute “text” prevails over its option", async () => {
  const link = (more) => '<field name="done" widget="owlboard_link" options="{\'text\': \'Old\'}" '.concat(more, "/>");
  await open("form", link("") + link('text="Ouvrir"'), { resId: 1 });
  expect(queryAllTexts("[name=done] a")).toEqual(["Old", "Ouvrir"]);
});
test.tags("desktop");
test("the colours of a narrow sub-list open below its row, which keeps to one line", async () => {
  mockEngine(() => figure(0));
  const columns = '<field name="note"/><field name="color" widget="owlboard_color" width="80px"/>';
  await open("form", '<field name="line_ids"><list editable="top">'.concat(columns, "</list></field>"), {
    resId: 3
  });
  const { height } = queryRect(".o_data_row");
  await contains("[name=color] .o_owlboard_pill").click();
  await answersDrawn();
  await contains("button.o_owlboard_pill").click();
  expect(".o_owlboard_pill_strip button").toHaveCount(12);
  expect(queryRect(".o_selected_row").height).toBeLessThan(height + 4);
  expect(queryRect(".o_owlboard_pill_strip").height).toBeLessThan(48);
  await press("ArrowRight");
  await press("Escape");
  await answersDrawn();
  expect(".o_owlboard_pill_strip").toHaveCount(0);
  expect(".o_selected_row .o_owlboard_pill[data-color='1']").toBeFocused();
  await contains("button.o_owlboard_pill").click();
  await contains(".o_owlboard_pill_strip [data-color='5']").click();
  await answersDrawn();
  expect(".o_selected_row .o_owlboard_pill").toHaveAttribute("data-color", "5");
  await contains("button.o_owlboard_pill").click();
  await contains("[name=note] input").click();
  expect(".o_owlboard_pill_strip").toHaveCount(0);
});
test.tags("desktop");
test("daily trends of a page are split, to stay within a result's rows", async () => {
  const requests = mockEngine(() => figure(0, { rows: [], levels: [TO_ORDER] }));
  const options = "{".concat(KPI, ", 'date_field': 'create_date', 'interval': 'day'}");
  await open("list", '<widget name="owlboard_sparkline" options="'.concat(options, '"/>'));
  expect(requests.map((queries) => queries.length)).toEqual([8]);
});
test.tags("desktop");
test("a page of figures is one request, with one query for the column", async () => {
  const requests = mockEngine(() => figure(9, { rows: [row([2], 9)], levels: [TO_ORDER] }));
  await open(
    "list",
    '<field name="id" string="Lines" widget="owlboard_kpi" options="{'.concat(KPI, '}"/>')
  );
  expect(requests.map((queries) => queries.map(({ groupby }) => groupby))).toEqual([
    [["order_id"]]
  ]);
  expect(queryAllTexts(".o_owlboard_record_figure").slice(0, 3)).toEqual(["0", "9", "0"]);
  const opened = watchDrillDowns();
  await contains(".o_owlboard_record_figure:enabled").click();
  expect(opened).toEqual([["Lines", [["name", "=", "2"]]]]);
});
test.tags("desktop");
test("a sparkline follows the pager", async () => {
  const months = [row(["2026-01-01", 2], 1), row(["2026-02-01", 2], 4)];
  mockEngine(({ groupby }) => figure(5, { rows: groupby.length > 1 ? months : [row([2], 5)] }));
  const widget = '<widget name="owlboard_sparkline" options="{'.concat(KPI, ", 'date_field': 'create_date'}\"/>");
  await open("form", widget, { resId: 1, resIds: [1, 2] });
  expect(".o_owlboard_sparkline").toHaveCount(0);
  await pagerNext();
  await answersDrawn();
  expect(".o_owlboard_record_figure").toHaveText("5");
  expect(".o_owlboard_sparkline").toHaveCount(1);
});
test("a gauge fetches its target, and does without one", async () => {
  const gauges = ["'goal'", "2"].map(
    (it) => '<field name="done" widget="owlboard_gauge" options="{\'target\': '.concat(it, '}"/>')
  );
  await open("list", gauges.join(""), { limit: 2 });
  expect(queryAllTexts(".o_owlboard_record_gauge", { inline: true })).toEqual([
    "3",
    "3 of 2 150%",
    "3 of 4 75%",
    "3 of 2 150%"
  ]);
});
const CARD = (inside) => '<templates><t t-name="card"><field name="name"/>'.concat(inside, "</t></templates>");
const COLOR = '<field name="color" widget="owlboard_color"/>';
for (const [name, widget, opener, opened] of [
  ["colour", COLOR, ".o_owlboard_pill", ".o_owlboard_pill[data-color='5']"],
  ["summary", SUMMARY, ".o_owlboard_summary", ".o_owlboard_summary_popover"]
]) {
  test("a card's ".concat(name, " closes on Escape and on a click elsewhere, which opens no record"), async () => {
    mockSummaries();
    mockEngine(() => figure(0));
    await open("kanban", CARD(widget), { limit: 9, selectRecord: () => expect.step("open") });
    const clickCard = () => click(".o_kanban_record:eq(8) span");
    const escapeUnfocused = () => {
      document.activeElement.blur();
      return press("Escape");
    };
    for (const close of [clickCard, () => press("Escape"), escapeUnfocused]) {
      await contains(opener).click();
      expect(opened).toHaveCount(1);
      await close();
      await answersDrawn();
      expect(opened).toHaveCount(0);
      if (close !== clickCard) {
        expect("".concat(opener, ":first")).toBeFocused();
      }
    }
    expect.verifySteps([]);
    await clickCard();
    expect.verifySteps(["open"]);
  });
  test("Escape closes a ".concat(name, ", and not the dialog under it"), async () => {
    mockSummaries();
    mockEngine(() => figure(0));
    const arch = "<kanban>".concat(CARD(widget), "</kanban>");
    await mountViewInDialog({ type: "kanban", resModel: "order", arch, limit: 1 });
    await contains(opener).click();
    await press("Escape");
    await answersDrawn();
    expect(opened).toHaveCount(0);
    expect(".modal").toHaveCount(1);
    await press("Escape");
    await answersDrawn();
    expect(".modal").toHaveCount(0);
  });
}
test.tags("desktop");
test("Escape closes a summary, and keeps the edit of its row", async () => {
  mockSummaries();
  const arch = '<list editable="top"><field name="name"/>'.concat(SUMMARY, "</list>");
  await open("list", "", { arch, limit: 1 });
  await contains("[name=name].o_data_cell").click();
  await contains("[name=name] input").edit("Typed", { confirm: false });
  await contains(".o_owlboard_summary").click();
  expect(".o_owlboard_summary").toHaveAttribute("aria-expanded", "true");
  await press("Escape");
  await answersDrawn();
  expect(".o_owlboard_summary_popover").toHaveCount(0);
  expect(".o_selected_row [name=name] input").toHaveValue("Typed");
});
test("a card's colour opens, counts, and saves by keyboard", async () => {
  const requests = mockEngine(
    () => figure(80, {
      rows: [row([0], 78, { count: 78 }), row([13], 2, { count: 2 })],
      records: { one: "Task", many: "Tasks" }
    })
  );
  onRpc("web_save", ({ args }) => expect.step(args[1]));
  await open(
    "kanban",
    '<templates><t t-name="card"><field name="color" widget="owlboard_color"/></t></templates>',
    { limit: 3 }
  );
  expect(requests).toHaveLength(1);
  await contains(".o_owlboard_pill").click();
  expect(".o_owlboard_pill[data-color='1']").toHaveAttribute("data-tooltip", "Red: 2 Tasks");
  await press("ArrowLeft");
  await answersDrawn();
  expect.verifySteps([{ color: 11 }]);
});
test("sample rows ask for nothing", async () => {
  const [calls, requests] = [mockSummaries(), mockEngine(() => figure(0))];
  const arch = '<list sample="1"><field name="name"/>'.concat(SUMMARY, '<widget name="owlboard_kpi" options="{').concat(KPI, '}"/></list>');
  await open("list", "", { arch, domain: [["id", "=", 0]] });
  expect(".o_owlboard_summary").toHaveCount();
  expect([calls, requests]).toEqual([[], []]);
});
