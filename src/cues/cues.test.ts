import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { describe, expect, test } from "@odoo/hoot";
import { queryAllAttributes, queryAllTexts, queryFirst, queryRect } from "@odoo/hoot-dom";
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
    onRpc,
} from "@web/../tests/web_test_helpers";
import { pass, signal } from "@web_owlboard/live/live.test_helpers";

const chip = (name, text, color = false) => ({ name, text, color, icon: "fa-check" });
const LATE = {
    ...{ cue: "overdue", color: "red", label: "Overdue", tooltip: "Overdue · 2 days late" },
    ...{ deadline_field: "due", chips: [chip("deadline", "2 days late", "red")] },
};
const DONE = {
    ...{ cue: "done", color: "green", label: "Done", tooltip: "Done" },
    ...{ ending_field: "stage", chips: [chip("ending", "Done", "green")] },
};
const WAITING = {
    ...{ cue: "messages", color: "blue", tooltip: "Messages waiting", awaited_message_id: 7 },
    chips: [chip("reply", "To answer", "blue"), chip("counter", "4")],
};

class Job extends models.Model {
    name = fields.Char();
    stage = fields.Selection({
        selection: [
            ["open", "Open"],
            ["done", "Done"],
        ],
    });
    due = fields.Date({ default: "2019-03-09" });
    subtask_count = fields.Integer();
    color = fields.Integer();
    owlboard_cue = fields.Char();
    owlboard_cues = fields.Json();
    _records = [LATE, LATE, DONE].map((cues, at) => ({
        id: at + 1,
        name: `Job ${at}`,
        color: at,
        stage: cues === DONE ? "done" : "open",
        owlboard_cue: cues.cue,
        owlboard_cues: cues,
    }));
}

describe.current.tags("desktop");
defineMailModels();
defineModels([Job]);

const kanban = (card, attributes = "") =>
    `<kanban><templates><t t-name="card" ${attributes}>${card}</t></templates></kanban>`;
function give(id, cues) {
    Job._records = Job._records.map((job) =>
        job.id === id ? { ...job, owlboard_cues: cues } : job,
    );
}

const colors = () => queryAllAttributes(".o_owlboard_cues", "data-color");
const legend = () => queryAllTexts(".o_owlboard_cue_legend [data-cue]");
const finish = (id) =>
    MockServer.env.job.write([id], { owlboard_cue: "done", owlboard_cues: DONE });

/** Gives the ids that each `read_view` asked for. */
async function openJobs(params = {}, settings = { models: ["job"] }) {
    const asked = [];
    onRpc("owlboard.cues", "read_view", ({ args: [, , ids] }) => {
        asked.push(ids);
        const jobs = MockServer.env.job.search_read([], ["owlboard_cues"]);
        const count = ({ cue }) => jobs.filter((job) => job.owlboard_cues.cue === cue).length;
        return {
            legend: [DONE, LATE].map((cues) => ({
                ...cues,
                count: count(cues),
                search_value: cues.cue,
            })),
            cards: Object.fromEntries(jobs.map((job) => [job.id, job.owlboard_cues])),
            problems: [],
            sources: ["job"],
        };
    });
    await makeMockEnv();
    Object.assign(getService("owlboard_cues"), settings);
    const arch = `<kanban highlight_color="color" sample="1"><templates><t t-name="card"><field name="name"/></t></templates></kanban>`;
    await mountView({ type: "kanban", resModel: "job", arch, ...params });
    await pass(250);
    return asked;
}

test("cues come with the cards, beside Odoo's own colour", async () => {
    const asked = await openJobs();
    expect(colors()).toEqual(["red", "red", "green"]);
    expect(queryAllTexts(".o_owlboard_cues")).toEqual(["2 days late", "2 days late", ""]);
    expect("[data-chip=ending] .fa-check").toHaveCount(1);
    expect(".o_kanban_color_1 .o_owlboard_stripe").toHaveCount(1);
    expect(legend()).toEqual(["Overdue 2", "Done 1"]);
    expect(asked).toEqual([[]]);
});

for (const [name, settings] of [
    ["a model without cues", { models: [] }],
    ["a user who hides them", { models: ["job"], isHidden: true }],
]) {
    test(`${name} pays nothing`, async () => {
        onRpc("web_search_read", ({ kwargs }) =>
            expect.step("owlboard_cues" in kwargs.specification),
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
        ".o_kanban_group:contains(Job 2)",
    );
    await pass(1000);
    expect(colors().sort()).toEqual(["green", "green", "red"]);
    expect(legend()).toEqual(["Overdue 1", "Done 2"]);
});

test("a burst of others' changes takes one request, and a later load wins", async () => {
    const asked = await openJobs();
    finish(2);
    signal("job");
    signal("job");
    await pass(1000);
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

test("a filter brings the first column that it leaves cards in into view", async () => {
    onRpc("web_read_group", async ({ parent }) => {
        // As Odoo's stages, which keep their columns when they are empty.
        const answer = await parent();
        if (answer.groups.length === 1) {
            const empty = { stage: "open", __count: 0, __extra_domain: [], __records: [] };
            return { groups: [empty, ...answer.groups], length: 2 };
        }
        return answer;
    });
    await openJobs({ groupBy: ["stage"] });
    const view = queryFirst(".o_kanban_view");
    view.style.width = "340px";
    await contains("[data-cue=done]").click();
    await pass(250);
    expect(".o_kanban_group").toHaveCount(2);
    expect(queryRect(".o_kanban_record").right).toBeLessThan(queryRect(view).right);
});

test("sample cards have no cues, and their ids are never sent", async () => {
    const asked = await openJobs({ domain: [["id", "=", 0]] });
    signal("job");
    await pass(1000);
    expect(".o_view_sample_data .o_kanban_record").toHaveCount();
    expect(".o_owlboard_cues").toHaveCount(0);
    expect(asked).toEqual([[], []]);
});

test("a card is not told what it shows by itself", async () => {
    give(2, { ...LATE, chips: [...LATE.chips, chip("subtasks", "0/2")] });
    const arch = kanban(`
        <field name="due" widget="remaining_days" invisible="id == 1"/>
        <field name="subtask_count"/><field name="stage"/>`);
    await openJobs({ arch });
    expect(queryAllTexts(".o_owlboard_cues")).toEqual(["2 days late", "", ""]);
    expect(".o_owlboard_chip").toHaveCount(1);
    expect(".o_owlboard_stripe").toHaveCount(3);
    expect(".o_owlboard_cues:last").toHaveAttribute("data-tooltip", "Done");
});

const FOOTER = `<footer><b>Start</b><b class="ms-auto">End</b></footer>`;
for (const [layout, arch] of [
    ["a column", kanban(`<field name="name"/>${FOOTER}`)],
    [
        "a row, as an event's",
        kanban(
            `<aside class="col-4 p-2">9</aside><main class="col"><field name="name"/>${FOOTER}</main>`,
            `class="p-0 row"`,
        ),
    ],
]) {
    test(`a card that is ${layout} keeps its height`, async () => {
        give(3, false);
        await openJobs({ arch, groupBy: ["stage"] });
        const height = (name) => queryRect(`.o_kanban_record:contains(${name})`).height;
        expect(".o_kanban_record:contains(Job 0) .o_owlboard_chip").toBeVisible();
        expect(height("Job 0")).toBe(height("Job 2"));
    });
}

test("a crowded footer takes a line more, and cuts no words", async () => {
    const footer = `<footer><b style="width: calc(100% - 70px)">Start</b></footer>`;
    await openJobs({ arch: kanban(footer) });
    const late = queryFirst("[data-chip=deadline]");
    expect(late.scrollWidth).toBe(late.clientWidth);
});

test("a footer that a card may lack does not take its cues away", async () => {
    await openJobs({
        arch: kanban(`<field name="name"/><footer invisible="id == 1">End</footer>`),
    });
    expect(colors()).toEqual(["red", "red", "green"]);
});

const LIST = `<list><field name="name"/><field name="owlboard_cue" widget="owlboard_cue"/></list>`;

test("a list shows the cue alone, from its own request", async () => {
    give(2, WAITING);
    onRpc("job", "*", ({ method }) => void expect.step(method));
    expect(await openJobs({ type: "list", arch: LIST })).toEqual([]);
    expect(queryAllTexts(".o_data_row [name=owlboard_cue] .o_owlboard_cues")).toEqual([
        "2 days late",
        "To answer",
        "Done",
    ]);
    expect.verifySteps(["get_views", "web_search_read"]);
});

for (const view of [{ type: "kanban" }, { type: "list", arch: LIST }]) {
    test(`a click on "To answer" in a ${view.type} clears it until undone, and opens nothing`, async () => {
        give(2, WAITING);
        onRpc("owlboard.cues", "mark_answered", ({ args }) => {
            expect.step(args);
            const cues = args[3] ? { color: false, chips: [] } : WAITING;
            MockServer.env.job.write([2], { owlboard_cues: cues });
            return cues;
        });
        await openJobs({ ...view, selectRecord: () => expect.step("open") });
        await contains("button[data-chip=reply]").click();
        await pass(1000);
        expect(colors()).toEqual(["red", "green"]);
        expect.verifySteps([["job", 2, 7, true]]);
        await contains(".o_notification button:contains(Undo)").click();
        await pass(1000);
        expect(colors()).toEqual(["red", "blue", "green"]);
        expect.verifySteps([["job", 2, 7, false]]);
    });
}
