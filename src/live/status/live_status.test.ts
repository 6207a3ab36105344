import { describe, expect, test } from "@odoo/hoot";
import { queryAllTexts, queryFirst } from "@odoo/hoot-dom";
import { advanceTime, mockDate } from "@odoo/hoot-mock";
import { Component, reactive, useState, xml } from "@odoo/owl";
import { mountWithCleanup, onRpc, serverState } from "@web/../tests/web_test_helpers";
import { Deferred } from "@web/core/utils/concurrency";
import { LiveStatus } from "./live_status";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import {
    channels,
    controlVisibility,
    liveServer,
    pass,
    setWebsocket,
    signal,
} from "../live.test_helpers";
import { defineTileEnvironment, tile } from "../../tiles/tile.test_helpers";

describe.current.tags("desktop");
defineTileEnvironment();

const PLAIN = { sparkline: false, compare: false };
const TILES = [
    tile("kpi", { date_field: "create_date" }, PLAIN),
    tile("kpi", { domain: "[('id', '>', 1)]" }, PLAIN),
    tile("kpi", { model: "res.users" }, PLAIN),
];

async function openTiles(polled: string[] = []) {
    const server = liveServer(polled);
    const screen = reactive({ isOpen: true, scope: { period: "today", revision: 0 } });
    class Screen extends Component {
        static components = { LiveStatus, TileFrame };
        static props = {};
        static template = xml`
            <LiveStatus/>
            <t t-if="this.screen.isOpen">
                <TileFrame t-foreach="this.tiles" t-as="tile" t-key="tile_index" tile="tile" scope="this.screen.scope"/>
            </t>`;
        tiles = TILES;
        declare screen: typeof screen;
        setup() {
            this.screen = useState(screen);
        }
    }
    await mountWithCleanup(Screen);
    await pass(1000);
    server.requests.length = 0;
    server.value = 2;
    return { server, screen };
}

const values = () => queryAllTexts(".o_owlboard_value").join();

test("a burst is one request, for the tiles that it affects", async () => {
    const { server } = await openTiles();
    expect(".o_owlboard_live").toHaveText("Live");
    for (let count = 0; count < 5; count++) {
        signal("res.partner");
        await pass(10, 10);
    }
    await pass(3000);
    expect(server.requests.map((queries) => queries.length)).toEqual([2]);
    expect(values()).toBe("2,2,1");
});

test("a steady stream of changes still shows, at a bounded rate", async () => {
    const { server } = await openTiles();
    for (let count = 0; count < 20; count++) {
        signal("res.users");
        await pass(200, 200);
    }
    expect(values()).toBe("1,1,2");
    expect(server.requests.length).toBeWithin(2, 7);
});

test("an update keeps the figure and the focus, and a change during it is not lost", async () => {
    const { server } = await openTiles();
    const answered = new Deferred();
    onRpc("owlboard.metrics", "evaluate", async () => void (await answered));
    queryFirst(".o_owlboard_value").focus();
    signal("res.partner");
    await pass(1000);
    expect(".o_owlboard_skeleton, [aria-busy=true]").toHaveCount(0);
    signal("res.partner");
    answered.resolve();
    await pass(3000);
    expect(server.requests).toHaveLength(2);
    expect(".o_owlboard_value:first").toBeFocused();
});

test("a hidden tab fetches nothing, and catches up when shown", async () => {
    const setVisibility = controlVisibility();
    const { server } = await openTiles();
    setVisibility("hidden");
    signal("res.users");
    await pass(120_000, 30_000);
    expect(server.requests).toEqual([]);
    setVisibility("visible");
    await pass(1000);
    expect(values()).toBe("1,1,2");
});

test("a tile whose model is over the server's limit polls, and says so", async () => {
    await openTiles(["res.users"]);
    expect(".o_owlboard_live").toHaveText("Every minute");
    await pass(65_000, 5000);
    expect(values()).toBe("1,1,2");
});

test("it polls each minute only without a websocket, and catches up with one", async () => {
    const { server } = await openTiles();
    await pass(120_000, 20_000);
    expect(server.requests).toEqual([]);
    setWebsocket("DISCONNECTED");
    await pass(1000);
    expect(".o_owlboard_live").toHaveText("Every minute");
    server.requests.length = 0;
    await pass(130_000, 10_000);
    expect(server.requests).toHaveLength(2);
    server.value = 3;
    setWebsocket("CONNECTED");
    await pass(1000);
    expect(values()).toBe("3,3,3");
    expect(".o_owlboard_live").toHaveText("Live");
});

test("offline, figures stay with their time, and recover unaided", async () => {
    mockDate("2026-03-10 09:41:00", 0);
    const { server } = await openTiles();
    server.isDown = true;
    setWebsocket("DISCONNECTED");
    await pass(180_000, 20_000);
    expect(values()).toBe("1,1,1");
    expect(".o_owlboard_live").toHaveText(/Offline\s+as of 0?9:41/);
    server.isDown = false;
    await pass(40_000, 10_000);
    expect(values()).toBe("2,2,2");
    expect(".o_owlboard_live_time").toHaveCount(0);
});

test("offline, one period's figures never stand for another's", async () => {
    const { server, screen } = await openTiles();
    server.isDown = true;
    screen.scope = { period: "last_year", revision: 0 };
    await pass(1000);
    expect(values()).toBe("1,1");
    expect(".o_owlboard_tile_error").toHaveText(/could not be reached/);
    server.isDown = false;
    await pass(10_000, 2000);
    expect(values()).toBe("2,1,1");
});

for (const [isDown, expected] of [
    [false, "2,2,2"],
    [true, "1,1"],
] as const) {
    test(`today ends at the viewer's midnight, ${isDown ? "offline" : "online"}`, async () => {
        serverState.timezone = "Asia/Tokyo";
        mockDate("2026-03-10 14:59:20", 0);
        const { server } = await openTiles();
        server.isDown = isDown;
        await pass(20_000, 10_000);
        expect(values()).toBe("1,1,1");
        await pass(30_000, 5000);
        expect(values()).toBe(expected);
    });
}

test("only Refresh asks to skip the cache", async () => {
    const { screen } = await openTiles();
    onRpc("owlboard.metrics", "evaluate", ({ kwargs }) => {
        expect.step(Boolean(kwargs.context.owlboard_fresh));
    });
    screen.scope = { period: "today", revision: 1 };
    await pass(1000);
    signal("res.users");
    await pass(1000);
    expect.verifySteps([true, false]);
});

test("subscriptions and timers end with the tiles", async () => {
    const { server, screen } = await openTiles();
    expect(channels()).toEqual(["owlboard.changed:res.partner", "owlboard.changed:res.users"]);
    signal("res.users");
    screen.isOpen = false;
    await pass(100, 50);
    setWebsocket("DISCONNECTED");
    await advanceTime(3_600_000);
    await pass(1000);
    expect(channels()).toEqual([]);
    expect(server.requests).toEqual([]);
});
