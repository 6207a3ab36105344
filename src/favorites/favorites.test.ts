import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { describe, expect, test } from "@odoo/hoot";
import { dblclick, press, queryAllTexts, waitFor } from "@odoo/hoot-dom";
import {
    contains,
    defineModels,
    fields,
    getService,
    makeMockEnv,
    makeServerError,
    mockService,
    models,
    mountView,
    mountWithCleanup,
    onRpc,
    pagerNext,
    toggleSearchBarMenu,
} from "@web/../tests/web_test_helpers";
import { FormViewDialog } from "@web/views/view_dialogs/form_view_dialog";
import { WebClient } from "@web/webclient/webclient";
import { notify, pass } from "@web_owlboard/live/live.test_helpers";

const NAMES = ["Wren", "<img src=x onerror=alert(1)>", "Émeu"];

class Bird extends models.Model {
    _name = "bird";
    _inherit = ["mail.thread"];
    name = fields.Char();
    _records = NAMES.map((name, at) => ({ id: at + 1, name }));
    _views = {
        form: `<form><field name="name"/></form>`,
        list: `<list><field name="name"/></list>`,
    };
}

class Nest extends models.Model {
    name = fields.Char();
    _records = NAMES.map((name, at) => ({ id: at + 1, name }));
    _views = { form: `<form><field name="name"/><widget name="owlboard_favorite"/></form>` };
}

describe.current.tags("desktop");
defineMailModels();
defineModels([Bird, Nest]);

/** What each `set_favorite` said of where it was starred. */
const places = [];

/** Gives the starred ids, in their order, and each call's method. */
async function startWith(ids: number[]) {
    const server = { ids, calls: [] };
    const entry = (id) => ({
        res_model: "bird",
        res_id: id,
        name: NAMES[id - 1],
        model_label: "Bird",
        kind: "Songbird",
        detail: ["Hedge", "<b>Cliff</b>", ""][id - 1],
        context: { default_habitat: id },
        archived: id === 3,
    });
    onRpc("owlboard.favorite", "*", ({ method, args }) => {
        server.calls.push(method);
        if (method === "set_favorite") {
            places.push(args[3]);
            server.ids = [
                ...(args[2] ? [args[1]] : []),
                ...server.ids.filter((id) => id !== args[1]),
            ];
        } else if (method === "reorder") {
            server.ids = args[0].map(([, id]) => id);
        }
        return server.ids.map(entry);
    });
    await makeMockEnv();
    await getService("bus_service").start();
    ids.forEach((id) => (getService("owlboard_favorites").starred[`bird,${id}`] = true));
    return server;
}

const openForm = (params) =>
    mountView({
        type: "form",
        resModel: "bird",
        arch: `<form><sheet><field name="name"/></sheet><chatter/></form>`,
        ...params,
    });
const names = () => queryAllTexts(".o_owlboard_favorite_name");

async function openMenu() {
    await mountWithCleanup(WebClient);
    await contains(".o_owlboard_favorites_toggle").click();
    await pass(250);
}

test("the chatter's star follows the pager, with no request", async () => {
    const server = await startWith([2]);
    await openForm({ resId: 1, resIds: [1, 2] });
    expect(".o_owlboard_star").toHaveAttribute("aria-pressed", "false");
    await pagerNext();
    expect(".o_owlboard_star").toHaveAttribute("aria-pressed", "true");
    expect(server.calls).toEqual([]);
    await press(["alt", "shift", "f"]);
    await pass(250);
    expect(server.ids).toEqual([]);
    expect(".o_notification").toHaveText(/Removed from your favorites/);
});

test("a double click on a new record saves it and stars it once", async () => {
    const server = await startWith([]);
    await openForm({});
    await contains("[name=name] input").edit("Kiwi");
    await dblclick(".o_owlboard_star");
    await pass(500);
    expect(server).toEqual({ ids: [4], calls: ["set_favorite"] });
});

test("a form without a chatter is saved and starred too", async () => {
    const server = await startWith([]);
    await mountView({ type: "form", resModel: "nest" });
    await contains("[name=name] input").edit("Kiwi");
    await contains(".o_owlboard_star").click();
    await pass(500);
    expect(server).toEqual({ ids: [4], calls: ["set_favorite"] });
});

test("a star saves no new row of a list", async () => {
    const server = await startWith([]);
    onRpc("web_save", () => expect.step("save"));
    const arch = `<list editable="top"><field name="name"/><widget name="owlboard_favorite"/></list>`;
    await mountView({ type: "list", resModel: "nest", arch });
    await contains(".o_list_button_add").click();
    await contains("[name=name] input").edit("Kiwi", { confirm: false });
    await contains(".o_selected_row .o_owlboard_star").click();
    await pass(250);
    expect(".o_notification").toHaveText(/Save this record first/);
    expect(server.calls).toEqual([]);
    expect.verifySteps([]);
});

test("a star saves no new record in a dialog", async () => {
    const server = await startWith([]);
    onRpc("web_save", () => expect.step("save"));
    await mountWithCleanup(WebClient);
    getService("dialog").add(FormViewDialog, { resModel: "nest" });
    await contains(".modal [name=name] input").edit("Kiwi");
    await contains(".modal .o_owlboard_star").click();
    await contains(".modal .o_form_button_cancel").click();
    expect(server.calls).toEqual([]);
    expect.verifySteps([]);
});

test("a refused star goes back", async () => {
    expect.errors(1);
    await startWith([]);
    onRpc("set_favorite", () => {
        throw makeServerError({ message: "Refused" });
    });
    await openForm({ resId: 1 });
    await contains(".o_owlboard_star").click();
    await pass(250);
    expect(".o_owlboard_star").toHaveAttribute("aria-pressed", "false");
    expect.verifyErrors(["Refused"]);
});

test("in a list the star opens no row, follows other tabs, and filters", async () => {
    await startWith([]);
    const arch = `<list><widget name="owlboard_favorite"/><field name="name"/><field name="id" widget="owlboard_favorite"/></list>`;
    await mountView({
        type: "list",
        resModel: "nest",
        arch,
        selectRecord: () => expect.step("open"),
    });
    await contains(".o_owlboard_star").click();
    await pass(250);
    notify("owlboard.favorites", { res_model: "nest", res_id: 3, value: true });
    await waitFor(".o_data_row:last .o_owlboard_star[aria-pressed=true]", { timeout: 2000 });
    expect(".o_owlboard_star[aria-pressed=true]").toHaveCount(4);
    await toggleSearchBarMenu();
    await contains(".o_owlboard_starred_filter").click();
    await pass(250);
    expect(queryAllTexts(".o_data_row [name=name]")).toEqual(["Wren", "Émeu"]);
    expect.verifySteps([]);
});

test("the menu has real links, as text, and a search", async () => {
    await startWith([1, 2, 3]);
    await openMenu();
    expect(names()).toEqual(NAMES);
    expect(".o_owlboard_favorite:first a:first").toHaveAttribute("href", "/odoo/m-bird/1");
    expect(".o_owlboard_favorite:last").toHaveText(/Archived/);
    await contains(".o_owlboard_favorites input").edit("emeu", { confirm: false });
    expect(names()).toEqual(["Émeu"]);
});

test("the second line is searched, and Enter opens the first match", async () => {
    await startWith([1, 2, 3]);
    await openMenu();
    expect(queryAllTexts(".o_owlboard_favorite_detail")).toEqual([
        "Songbird · Hedge",
        "Songbird · <b>Cliff</b>",
        "Songbird",
    ]);
    mockService("action", { doAction: (_action, { props }) => expect.step(props.resId) });
    await contains(".o_owlboard_favorites input").edit("nothing", { confirm: "enter" });
    expect(".o_owlboard_favorites_status").toHaveText("No favorite matches.");
    await contains(".o_owlboard_favorites input").edit("songbird cliff", { confirm: "enter" });
    await pass(250);
    expect.verifySteps([2]);
    expect(".o_owlboard_favorites").toHaveCount(0);
});

test("Enter waits for a list that is still loading", async () => {
    await startWith([1, 3]);
    const answer = Promise.withResolvers();
    onRpc("get_favorites", () => answer.promise);
    await openMenu();
    mockService("action", { doAction: (_action, { props }) => expect.step(props.resId) });
    await contains(".o_owlboard_favorites input").edit("emeu", { confirm: "enter" });
    expect.verifySteps([]);
    answer.resolve();
    await pass(250);
    expect.verifySteps([3]);
});

test("the view behind a dialog is read again only after a change", async () => {
    await startWith([1]);
    onRpc("web_search_read", () => expect.step("list"));
    await mountWithCleanup(WebClient);
    await getService("action").doAction({
        type: "ir.actions.act_window",
        res_model: "bird",
        views: [[false, "list"]],
    });
    expect.verifySteps(["list"]);
    const openDialog = async () => {
        await contains(".o_owlboard_favorites_toggle").click();
        await contains(".o_owlboard_favorite_dialog", { visible: false }).click();
    };
    await openDialog();
    await contains(".modal .btn-close").click();
    await pass(250);
    expect.verifySteps([]);
    await openDialog();
    await contains(".modal [name=name] input").edit("Robin");
    await contains(".modal .o_form_button_save").click();
    await pass(250);
    expect.verifySteps(["list"]);
    expect(".o_data_row:first").toHaveText("Robin");
});

test("a form is saved before its own record opens in a dialog, whose edit then stands", async () => {
    await startWith([1]);
    onRpc("web_save", ({ args }) => expect.step(args[1].name));
    await mountWithCleanup(WebClient);
    await getService("action").doAction({
        type: "ir.actions.act_window",
        res_model: "bird",
        res_id: 1,
        views: [[false, "form"]],
    });
    await contains("[name=name] input").edit("Earlier");
    await contains(".o_owlboard_favorites_toggle").click();
    await contains(".o_owlboard_favorite_dialog", { visible: false }).click();
    await contains(".modal [name=name] input:value(Earlier)").edit("Later");
    await contains(".modal .o_form_button_save").click();
    await pass(250);
    expect.verifySteps(["Earlier", "Later"]);
    expect("[name=name] input").toHaveValue("Later");
});

test("several removals are undone one by one", async () => {
    const server = await startWith([1, 2, 3]);
    await openMenu();
    for (const [button, expected] of [
        [".o_owlboard_favorite_remove", [2, 3]],
        [".o_owlboard_favorite_remove", [3]],
        [".o_owlboard_undo", [2, 3]],
        [".o_owlboard_undo", [1, 2, 3]],
    ]) {
        await contains(button, { visible: false }).click();
        await pass(250);
        expect(server.ids).toEqual(expected);
    }
    expect(".o_owlboard_undo").toHaveCount(0);
});

test("by keyboard: reorder, remove, undo in place, open in a dialog", async () => {
    const server = await startWith([1, 2, 3]);
    await openMenu();
    mockService("action", { doAction: ({ res_id, target }) => expect.step([res_id, target]) });
    await contains(".o_owlboard_favorite a").focus();
    for (const [keys, expected] of [
        [
            ["shift", "ArrowDown"],
            [2, 1, 3],
        ],
        ["Delete", [2, 3]],
        ["Enter", [2, 1, 3]],
    ]) {
        await press(keys);
        await pass(250);
        expect([server.ids, names()]).toEqual([expected, expected.map((id) => NAMES[id - 1])]);
    }
    expect(places.at(-1)).toEqual({ context: { default_habitat: 1 } });
    await press(["shift", "Enter"]);
    await pass(250);
    expect.verifySteps([[1, "new"]]);
});

test("the command palette finds favorites", async () => {
    const server = await startWith([1, 3]);
    await mountWithCleanup(WebClient);
    await press(["control", "k"]);
    await contains(".o_command_palette_search input").edit("hedge", { confirm: false });
    await pass(500);
    expect(".o_command:first").toHaveText(/^Wren · Songbird · Hedge/);
    expect(server.calls).toEqual(["get_favorites"]);
});
