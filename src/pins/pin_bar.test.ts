import { describe, expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import {
    contains,
    mountWithCleanup,
    onRpc,
    patchWithCleanup,
} from "@web/../tests/web_test_helpers";
import { session } from "@web/session";
import { NavBar } from "@web/webclient/navbar/navbar";
import { channels, liveServer, notify, pass, signal } from "../live/live.test_helpers";
import {
    defineTileEnvironment,
    mountTile,
    tile,
    watchDrillDowns,
} from "../tiles/tile.test_helpers";

defineTileEnvironment();

const LIGHT = { ...tile("light", {}, { amber: 50, red: 100 }), id: 1, name: "Waiting" };
const KPI = { ...tile("kpi", { date_field: "create_date" }), id: 2, name: "<b>New</b>" };

async function openNavbar(ids: number[]) {
    const server = liveServer();
    server.verdict = { tone: "good", label: "All is well" };
    const stored = { ids, reads: 0, scope: null };
    patchWithCleanup(session, { owlboard_pinned_tile_ids: ids });
    onRpc("owlboard.pin", "get_pins", () => {
        stored.reads++;
        const pinned = [LIGHT, KPI].filter(({ id }) => stored.ids.includes(id));
        return pinned.map((pin) => ({ ...pin, period: "today" }));
    });
    onRpc("owlboard.pin", "set_pinned", ({ args: [id, value], kwargs }) => {
        stored.scope = kwargs.scope;
        stored.ids = value ? [...stored.ids, id] : stored.ids.filter((other) => other !== id);
        return stored.ids;
    });
    await mountWithCleanup(NavBar);
    await pass(1000);
    return { server, stored };
}

test("a user without pins pays nothing, until another tab pins one", async () => {
    const { server, stored } = await openNavbar([]);
    expect([stored.reads, server.requests, channels()]).toEqual([0, [], []]);
    expect(".o_owlboard_pins").toHaveCount(0);
    stored.ids = [1];
    notify("owlboard.pins", { tile_ids: [1] });
    await pass(1000);
    expect(".o_owlboard_pins_toggle").toBeVisible();
});

test("the menu lists pins from one request, and unpins", async () => {
    const { server } = await openNavbar([1, 2]);
    expect(server.requests.map((queries) => queries.map(({ period }) => period))).toEqual([
        [undefined, "today"],
    ]);
    await contains(".o_owlboard_pins_toggle").click();
    expect(queryAllTexts(".o_owlboard_pin_row .text-truncate")).toEqual(["Waiting", "<b>New</b>"]);
    await contains(".o_owlboard_unpin").click();
    await pass(1000);
    expect(queryAllTexts(".o_owlboard_pin_row .text-truncate")).toEqual(["<b>New</b>"]);
});

test("a pin vanishes with its tile", async () => {
    const { stored } = await openNavbar([1]);
    stored.ids = [];
    signal("owlboard.tile");
    await pass(1000);
    expect(".o_owlboard_pins").toHaveCount(0);
});

describe("on a wide screen", () => {
    describe.current.tags("desktop");

    test("a light turns red live, and opens its records", async () => {
        const opened = watchDrillDowns();
        const { server } = await openNavbar([1]);
        expect(".o_owlboard_pin .o_owlboard_tone_good").toHaveCount(1);
        Object.assign(server, { value: 101, verdict: { tone: "bad", label: "Needs action" } });
        signal("res.partner");
        await pass(1000);
        expect(".o_owlboard_pin_value").toHaveText("101");
        expect(".o_owlboard_pin .o_owlboard_tone_bad").toHaveCount(1);
        expect(".o_owlboard_pins_toggle").toHaveAttribute("aria-label", "Pinned figures, 1 red");
        await contains(".o_owlboard_pin").click();
        expect(opened).toEqual([["Waiting", [["id", ">", 0]]]]);
    });

    test("a tile's menu pins it, with the period and the filters on screen", async () => {
        const { stored } = await openNavbar([]);
        const filters = [{ label: "City", text: "Oslo", domains: {} }];
        await mountTile(KPI, { period: "last_month", filters });
        await contains(".o_owlboard_tile header button", { visible: false }).click();
        await contains(".dropdown-item:contains(Pin to the top bar)").click();
        await pass(1000);
        expect(".o_owlboard_pin_value").toHaveText("1");
        expect(stored.scope).toEqual({ period: "last_month", filters });
    });
});
