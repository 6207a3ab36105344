// Generated from src/cues/cues.test.ts by build.mjs. Do not edit.
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { describe, expect, test } from "@odoo/hoot";
import { queryAllAttributes, queryAllTexts } from "@odoo/hoot-dom";
import {
  contains,
  defineModels,
  fields,
  getFacetTexts,
  getService,
  makeMockEnv,
  MockServer,
  models,
  mountView,
  onRpc
} from "@web/../tests/web_test_helpers";
import { pass, signal } from "@web_owlboard/../tests/unit/live/live.test_helpers";
import { chipsOf, tooltipOf } from "@web_owlboard/cues/wording";
const NONE = {
  ...{
    cue: false,
    color: false,
    label: false,
    is_done: false,
    is_lost: false,
    deadline_days_left: null
  },
  ...{ activities_count: 0, overdue_activities_count: 0, unread_count: 0, awaits_reply: false },
  ...{ subtask_count: 0, subtask_done_count: 0, counters: [] }
};
const LATE = { ...NONE, cue: "overdue", color: "red", label: "Overdue", deadline_days_left: -2 };
const DONE = { ...LATE, cue: "done", color: "green", label: "Done", is_done: true };
class Job extends models.Model {
  name = fields.Char();
  stage = fields.Selection({
    selection: [
      ["open", "Open"],
      ["done", "Done"]
    ]
  });
  color = fields.Integer();
  owlboard_cue = fields.Char();
  owlboard_cues = fields.Json();
  _records = [LATE, LATE, DONE].map((cues, at) => ({
    id: at + 1,
    name: "Job ".concat(at),
    color: at,
    stage: cues.is_done ? "done" : "open",
    owlboard_cue: cues.cue,
    owlboard_cues: cues
  }));
}
describe.current.tags("desktop");
defineMailModels();
defineModels([Job]);
const colors = () => queryAllAttributes(".o_owlboard_cues", "data-color");
const legend = () => queryAllTexts(".o_owlboard_cue_legend [data-cue]");
const finish = (id) => MockServer.env.job.write([id], { owlboard_cue: "done", owlboard_cues: DONE });
async function openJobs(params = {}, settings = { models: ["job"] }) {
  const asked = [];
  onRpc("owlboard.cues", "read_view", ({ args: [, , ids] }) => {
    asked.push(ids);
    const jobs = MockServer.env.job.search_read([], ["owlboard_cues"]);
    const count = ({ cue }) => jobs.filter((job) => job.owlboard_cues.cue === cue).length;
    return {
      legend: [DONE, LATE].map((cues) => ({ ...cues, count: count(cues) })),
      cards: Object.fromEntries(jobs.map((job) => [job.id, job.owlboard_cues])),
      problems: [],
      sources: ["job"]
    };
  });
  await makeMockEnv();
  Object.assign(getService("owlboard_cues"), settings);
  const arch = '<kanban highlight_color="color" sample="1"><templates><t t-name="card"><field name="name"/></t></templates></kanban>';
  await mountView({ type: "kanban", resModel: "job", arch, ...params });
  await pass(250);
  return asked;
}
test("cues come with the cards, beside Odoo's own colour", async () => {
  const asked = await openJobs();
  expect(colors()).toEqual(["red", "red", "green"]);
  expect(queryAllTexts(".o_owlboard_cues")).toEqual(["2 days late", "2 days late", "Done"]);
  expect(".o_kanban_color_1 .o_owlboard_stripe").toHaveCount(1);
  expect(legend()).toEqual(["Done 1", "Overdue 2"]);
  expect(asked).toEqual([[]]);
});
for (const [name, settings] of [
  ["a model without cues", { models: [] }],
  ["a user who hides them", { models: ["job"], isHidden: true }]
]) {
  test("".concat(name, " pays nothing"), async () => {
    onRpc(
      "web_search_read",
      ({ kwargs }) => expect.step("owlboard_cues" in kwargs.specification)
    );
    expect(await openJobs({}, settings)).toEqual([]);
    expect.verifySteps([false]);
    expect(".o_owlboard_cues, .o_owlboard_cue_legend").toHaveCount(0);
  });
}
test("a dragged card and the legend follow, without a signal", async () => {
  onRpc("web_save", ({ args: [[id]] }) => void finish(id));
  await openJobs({ groupBy: ["stage"] });
  await contains(".o_kanban_record:contains(Job 0)").dragAndDrop(
    ".o_kanban_group:contains(Job 2)"
  );
  await pass(1e3);
  expect(colors().sort()).toEqual(["green", "green", "red"]);
  expect(legend()).toEqual(["Done 2", "Overdue 1"]);
});
test("a burst of others' changes takes one request, and a later load wins", async () => {
  const asked = await openJobs();
  finish(2);
  signal("job");
  signal("job");
  await pass(1e3);
  expect(colors()).toEqual(["red", "green", "green"]);
  expect(asked).toEqual([[], [1, 2, 3]]);
  MockServer.env.job.write([2], { owlboard_cues: LATE });
  await contains(".o_searchview_input").press("Enter");
  await pass(250);
  expect(colors()).toEqual(["red", "red", "green"]);
});
test("a colour filters the view, one at a time", async () => {
  await openJobs();
  await contains("[data-cue=done]").click();
  await contains("[data-cue=overdue]").click();
  await pass(250);
  expect([getFacetTexts(), colors()]).toEqual([["Overdue"], ["red", "red"]]);
  expect("[data-cue=overdue]").toHaveAttribute("aria-pressed", "true");
  await contains("[data-cue=overdue]").click();
  await pass(250);
  expect(colors()).toHaveLength(3);
});
test("sample cards have no cues, and their ids are never sent", async () => {
  const asked = await openJobs({ domain: [["id", "=", 0]] });
  signal("job");
  await pass(1e3);
  expect(".o_view_sample_data .o_kanban_record").toHaveCount();
  expect(".o_owlboard_cues").toHaveCount(0);
  expect(asked).toEqual([[], []]);
});
test("the tooltip says it all in words, and zeros are left out", async () => {
  await makeMockEnv();
  const counters = [
    { label: "Quotes", count: 0 },
    { label: "Files", count: 4 }
  ];
  const counts = { activities_count: 2, overdue_activities_count: 1, subtask_count: 3, counters };
  const cues = { ...LATE, ...counts };
  expect(tooltipOf(cues, chipsOf(cues))).toBe(
    "Overdue · 2 days late · 2 activities, 1 overdue · 0 of 3 subtasks finished · Files: 4"
  );
  expect(chipsOf(NONE)).toEqual([]);
});
