import { describe, expect, test } from "@odoo/hoot";
import { mockDate } from "@odoo/hoot-mock";
import {
    contains,
    defineActions,
    defineModels,
    fields,
    getService,
    models,
    mountWithCleanup,
    onRpc,
    toggleMenuItem,
    toggleMenuItemOption,
    toggleSearchBarMenu,
} from "@web/../tests/web_test_helpers";
import { WebClient } from "@web/webclient/webclient";
import {
    answersDrawn,
    defineTileEnvironment,
    figure,
    mockEngine,
} from "@web_owlboard/tiles/tile.test_helpers";
import { lastDays } from "./relative_dates";

class Deal extends models.Model {
    amount = fields.Float({ aggregator: "sum" });
    day = fields.Date();
    kind = fields.Selection({ selection: [["a", "A"]] });
    code = fields.Char();
    size = fields.Integer();
    _records = [{ id: 1, amount: 5, day: "2026-03-02", kind: "a", code: "x", size: 7 }];
    _views = {
        list: `<list><field name="amount"/></list>`,
        graph: `<graph type="line"><field name="day" interval="week"/><field name="amount" type="measure"/></graph>`,
        pivot: `<pivot><field name="kind" type="row"/><field name="code" type="row"/><field name="day" type="col"/></pivot>`,
        search: `<search>
            <filter name="recent" string="Recent" domain="[('day', '>=', (context_today() - relativedelta(days=30)).strftime('%Y-%m-%d'))]"/>
            <separator/>
            <filter name="day" string="Day" date="day"/>
            <separator/>
            <filter name="month" string="Last 30 Days" domain="[('day', '>=', 'today -30d +1d')]"/>
            <separator/>
            <filter name="large" string="Large" domain="[('amount', '>', 1)]"/>
            <filter name="by_kind" string="By kind" context="{'group_by': 'kind'}"/>
        </search>`,
    };
}

describe.current.tags("desktop");
defineTileEnvironment();
defineModels([Deal]);
defineActions([
    {
        id: 1,
        name: "Deals",
        res_model: "deal",
        domain: "[('size', 'in', [uid, active_id])]",
        context: { active_id: 7 },
        views: [
            [false, "list"],
            [false, "graph"],
            [false, "pivot"],
        ],
    },
]);

const ACTION_DOMAIN = `("size", "in", [uid, 7])`;

const READ_ONLY = [{ id: 3, name: "Shared", period: "today", can_edit: false }];

async function openDeals(viewType: string, boards: object[] = READ_ONLY) {
    mockDate("2026-03-10T12:00:00");
    mockEngine(() => figure(1));
    onRpc("owlboard.board", "search_read", () => boards);
    onRpc("owlboard.metrics", "describe", () => ({
        label: "Deal",
        measures: [{ name: "amount", default: "sum" }],
        groupings: ["day", "kind", "code"].map((name) => ({
            name,
            type: name === "day" ? "date" : "char",
        })),
        dates: [{ name: "day", label: "Day" }],
        date_field: "day",
    }));
    await mountWithCleanup(WebClient);
    await getService("action").doAction(1, { viewType });
}

async function openDialog() {
    await contains(".o_cp_action_menus .fa-cog").click();
    await contains(".o_owlboard_add_tile").click();
    await answersDrawn();
}

async function addedTile() {
    let tile: { kind: string; query: Record<string, unknown> } | undefined;
    onRpc("owlboard.board", "create", ({ args }) => {
        tile = args[0].tile_ids[0][2];
        return 4;
    });
    await contains(".modal-footer .btn-primary").click();
    expect(".o_notification").toHaveText(/Added to “My board”/);
    return tile as NonNullable<typeof tile>;
}

test("a list's filters and grouping carry over, unevaluated", async () => {
    await openDeals("list");
    await toggleSearchBarMenu();
    await toggleMenuItem("Recent");
    await toggleMenuItem("By kind");
    await openDialog();
    expect(".modal select").toHaveCount(0, { message: "no board may be edited" });
    const { kind, query } = await addedTile();
    expect([kind, query.groupby, query.date_field]).toEqual(["bar", ["kind"], undefined]);
    expect(query.domain).toInclude(ACTION_DOMAIN);
    expect(query.domain).toInclude("context_today() - relativedelta(days = 30)");
});

test("the current month becomes a period", async () => {
    await openDeals("graph");
    await toggleSearchBarMenu();
    await toggleMenuItem("Day");
    await toggleMenuItemOption("Day", "March");
    await openDialog();
    const { kind, query } = await addedTile();
    expect(kind).toBe("line");
    expect(query).toEqual({
        model: "deal",
        domain: `[${ACTION_DOMAIN}]`,
        date_field: "day",
        period: "this_month",
        measure: "amount:sum",
        groupby: ["day:week"],
    });
});

test("other months and quarters become relative dates", async () => {
    await openDeals("list");
    await toggleSearchBarMenu();
    await toggleMenuItem("Day");
    await toggleMenuItemOption("Day", "January");
    await toggleMenuItemOption("Day", "Q3");
    await openDialog();
    const { kind, query } = await addedTile();
    expect([kind, query.period]).toEqual(["kpi", undefined]);
    for (const bound of ["-2m", "-2m +1m", "=7m +0y", "=7m +0y +3m"]) {
        expect(query.domain).toInclude(`"today =1d ${bound}"`);
    }
});

test("a pivot becomes a heatmap, and says what is left out", async () => {
    await openDeals("pivot");
    await openDialog();
    expect(".modal .alert").toHaveText(/Left out: Code/);
    await contains(".modal .o-checkbox input").click();
    const { kind, query } = await addedTile();
    expect([kind, query.groupby, query.date_field]).toEqual([
        "heatmap",
        ["kind", "day:month"],
        "day",
    ]);
});

test("a cumulative line stays cumulative", async () => {
    await openDeals("graph");
    await contains(".o_graph_button[aria-label=Cumulative]").click();
    await openDialog();
    const { kind, query } = await addedTile();
    expect([kind, query.running]).toEqual(["line", "period"]);
});

test("a shared board is offered first only once it has been chosen", async () => {
    const preset = { id: 3, name: "Sales", period: "today", can_edit: true, group_ids: [1] };
    await openDeals("list", [preset]);
    onRpc("owlboard.tile", "create", () => 9);
    onRpc("owlboard.board", "read", () => [{ first_free_row: 0 }]);
    await openDialog();
    expect(".modal select").toHaveValue("0");
    await contains(".modal select").select("3");
    await contains(".modal-footer .btn-primary").click();
    await openDialog();
    expect(".modal select").toHaveValue("3");
});

test("a dashboard is made for the view's search and measure", async () => {
    await openDeals("graph");
    await toggleSearchBarMenu();
    await toggleMenuItem("Recent");
    onRpc("owlboard.board", "create_for_model", ({ args, kwargs }) => {
        expect(args[1]).toInclude("relativedelta(days = 30)");
        expect.step(kwargs.view.measure);
        return new Promise(() => {});
    });
    await contains(".o_cp_action_menus .fa-cog").click();
    await contains(".o_owlboard_make_board").click();
    await answersDrawn();
    expect.verifySteps(["amount"]);
});

test("a filter on the last days becomes the period, and the title names the rest", async () => {
    await openDeals("list");
    await toggleSearchBarMenu();
    await toggleMenuItem("Last 30 Days");
    await toggleMenuItem("Large");
    await openDialog();
    expect(".modal input[name=name]").toHaveValue("Deals: Large");
    const { query } = await addedTile();
    expect([query.date_field, query.period]).toEqual(["day", "last_30_days"]);
    expect(query.domain).not.toInclude("day");
});

test("a rolling filter keeps its number of days", () => {
    const fields = { at: { type: "datetime" }, code: { type: "char" } };
    const periodOf = (name: string, text: string) =>
        lastDays(`[('${name}', '>=', '${text}')]`, fields)?.period;
    expect(["-365d", "today -30d", "-1d", "today -3m"].map((it) => periodOf("at", it))).toEqual([
        "last_365_days",
        "last_31_days",
        undefined,
        undefined,
    ]);
    expect(periodOf("code", "-365d")).toBe(undefined);
});
