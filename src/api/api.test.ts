import { expect, test } from "@odoo/hoot";
import { click, queryRect } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import { Component, useState, xml } from "@odoo/owl";
import {
    makeServerError,
    mountWithCleanup,
    onRpc,
    patchWithCleanup,
} from "@web/../tests/web_test_helpers";
import { assets } from "@web/core/assets";
import { registry } from "@web/core/registry";
import * as api from "@web_owlboard/api";
import { boardActions } from "../boards/actions";
import { liveServer, pass, signal } from "../live/live.test_helpers";
import { tileActions } from "../tiles/actions";
import { tileKinds, tileProps } from "../tiles/registry";
import {
    answersDrawn,
    defineTileEnvironment,
    figure,
    mockEngine,
} from "../tiles/tile.test_helpers";

defineTileEnvironment();

const TILE = `<OwlboardTile kind="'kpi'" title="'Contacts'" query="{ model: this.state.model }"/>`;
const FIGURE = `
    <output t-att-aria-busy="this.results.loading ? 'true' : 'false'" t-out="this.text"/>
    <p t-out="this.results.message"/>
    <button class="refresh" t-on-click="() => this.results.refresh()"/>`;
const ofModel = ({ model }) => ({ main: model && { model } });

/** A component of another addon. */
async function mountOutside(template: string, queries = (): api.Queries => ({})) {
    class Outside extends Component {
        static template = xml`<div class="outside">${template}<i t-out="this.state.other"/></div>`;
        static components = { OwlboardBoard: api.OwlboardBoard, OwlboardTile: api.OwlboardTile };
        static props = {};

        setup() {
            this.state = useState({ model: "res.partner", other: 0 });
            this.results = api.useResults(() => queries(this.state));
        }

        get text() {
            const { main } = this.results.figures;
            return main && api.formatValue(main.value, main);
        }
    }
    const outside = await mountWithCleanup(Outside);
    await answersDrawn();
    return outside;
}

/** As on a page that has not shown a board yet. Each attempt to load it waits for `arrival`. */
function withoutLazyBundle() {
    const components = registry.category("lazy_components");
    const parts = components.get("web_owlboard.api");
    const network = { arrival: new Deferred() };
    components.remove("web_owlboard.api");
    patchWithCleanup(assets, {
        async loadBundle(name: string) {
            if (name !== "web_owlboard.assets_lazy") {
                return super.loadBundle(name);
            }
            await network.arrival;
            components.add("web_owlboard.api", parts, { force: true });
        },
    });
    return network;
}

test("a page is shown while the code loads, and then asks for all its figures at once", async () => {
    // No network answers within the frame in which Owl mounts the tiles.
    const answer = new Deferred();
    const requests = mockEngine(() => answer.then(() => figure(1234)));
    const network = withoutLazyBundle();
    await mountOutside(TILE + TILE + FIGURE, ofModel);
    expect(".outside [role=status]:text(Loading…)").toHaveCount(2);
    expect("output").toHaveAttribute("aria-busy", "true");
    network.arrival.resolve();
    await answersDrawn();
    answer.resolve();
    await answersDrawn();
    expect(".o_owlboard_value:text(1,234)").toHaveCount(2);
    expect("output").toHaveText("1,234");
    expect(requests).toHaveLength(1);
});

test("code that fails to load says so, and can be tried again", async () => {
    mockEngine(() => figure(7));
    const network = withoutLazyBundle();
    await mountOutside(TILE + FIGURE, ofModel);
    network.arrival.reject(new Error("No network"));
    await answersDrawn();
    expect(".o_owlboard_failure").toHaveText(/No network/);
    expect(".outside > p").toHaveText("No network");
    network.arrival = Promise.resolve();
    await click(".o_owlboard_failure button");
    await click(".refresh");
    await answersDrawn();
    expect(".o_owlboard_value").toHaveText("7");
    expect("output").toHaveText("7");
    expect(".outside > p").toHaveText("");
});

test("a formatter that is called too early says what to wait for", async () => {
    await mountOutside("");
    const network = withoutLazyBundle();
    expect(() => api.formatRatio(0.5)).toThrow(/loadOwlboard\(\) before formatRatio/);
    network.arrival.resolve();
    await api.loadOwlboard();
    expect(api.formatRatio(0.5)).toBe("50%");
    expect(api.formatShort(1500, figure(0))).toBe("1.5k");
    expect(api.formatToFit(1500, figure(0))).toBe("1,500");
});

test("tiles and figures follow their queries, and no other change fetches them", async () => {
    const requests = mockEngine(({ model }) => figure(model.length));
    const outside = await mountOutside(TILE + FIGURE, ofModel);
    outside.state.other++;
    await answersDrawn();
    expect(requests).toHaveLength(1);
    outside.state.model = "res.users";
    await answersDrawn();
    expect(requests).toHaveLength(2);
    expect(".o_owlboard_value").toHaveText("9");
    expect("output").toHaveText("9");
});

test("a query that is false is not asked, and its figure goes", async () => {
    const requests = mockEngine(() => figure(7));
    const outside = await mountOutside(FIGURE, ofModel);
    outside.state.model = false;
    await answersDrawn();
    expect("output").toHaveText("");
    expect("output").toHaveAttribute("aria-busy", "false");
    expect(requests).toHaveLength(1);
});

test("a query that fails leaves its neighbours alone", async () => {
    const error = { code: "access", message: "Not yours" };
    mockEngine(({ model }) => (model === "secret" ? { error } : figure(7)));
    const { results } = await mountOutside(FIGURE, (state) => ({
        ...ofModel(state),
        other: { model: "secret" },
    }));
    expect(Object.keys(results.figures)).toEqual(["main"]);
    expect(results.errors).toEqual({ other: "Not yours" });
    expect(".outside > p").toHaveText("Not yours");
});

test("a request that fails is worded, and refresh skips the cache", async () => {
    onRpc("owlboard.metrics", "evaluate", ({ kwargs }) => {
        if (!kwargs.context.owlboard_fresh) {
            throw makeServerError({ message: "Out of order" });
        }
        return [figure(7)];
    });
    await mountOutside(FIGURE, ofModel);
    expect(".outside > p").toHaveText("Out of order");
    await click(".refresh");
    await answersDrawn();
    expect("output").toHaveText("7");
    expect(".outside > p").toHaveText("");
});

test("figures are live for as long as their component lives", async () => {
    const server = liveServer();
    const outside = await mountOutside(FIGURE, ofModel);
    await pass(2000);
    server.value = 2;
    signal("res.partner");
    await pass(2000);
    expect("output").toHaveText("2");
    const { length } = server.requests;
    outside.__owl__.app.destroy();
    signal("res.partner");
    await pass(2000);
    expect(server.requests).toHaveLength(length);
});

test("a tile passes on its record, period and comparison, and has a height", async () => {
    const requests = mockEngine(() => figure(7));
    await mountOutside(`
        <OwlboardTile kind="'kpi'" query="{ model: 'res.partner' }" height="3" menu="false"
                      record="{ model: 'res.users', id: 2 }" period="'this_year'" compare="'none'"/>`);
    expect(requests[0][0].scope).toEqual({
        record: { model: "res.users", id: 2 },
        period: "this_year",
        compare: "none",
    });
    expect(queryRect(".o_owlboard_tile").height).toBe(200);
    expect(".o_owlboard_tile header button").toHaveCount(0);
});

test("a board is asked for by its external id, and held to a record", async () => {
    const requests = mockEngine(() => figure(7));
    const tile = {
        id: 1,
        name: "Contacts",
        kind: "kpi",
        query: { model: "res.partner" },
        options: {},
    };
    onRpc("owlboard.board", "read_embedded", ({ args }) => {
        expect.step(args.slice(0, 2));
        const tiles = [{ ...tile, x: 0, y: 0, w: 4, h: 2 }];
        return { board: { id: 1, name: "Mine", period: "today", tiles }, left_out: [] };
    });
    await mountOutside(
        `<OwlboardBoard board="'my.board'" record="{ model: 'res.users', id: 2 }"/>`,
    );
    await pass(500);
    expect.verifySteps([["my.board", "res.users"]]);
    expect(".o_owlboard_value").toHaveText("7");
    expect(requests[0][0].scope.record).toEqual({ model: "res.users", id: 2 });
});

test("a kind can be added before the lazy bundle is there, and word its own faults", async () => {
    mockEngine(() => figure(7));
    const network = withoutLazyBundle();
    class Mine extends Component {
        static props = api.tileProps;
        static template = xml`<b class="mine" t-out="this.text"/>`;

        get text() {
            if (this.props.tile.options.isWrong) {
                throw new api.TileError("Mend it");
            }
            return this.props.figures.main.value;
        }
    }
    api.tileKinds.add("mine", {
        component: Mine,
        label: "Mine",
        icon: "fa-star",
        size: { w: 3, h: 2 },
        skeleton: "figure",
        queries: api.readOnServer("mine"),
    });
    network.arrival.resolve();
    await mountOutside(`
        <OwlboardTile kind="'mine'" query="{ model: 'res.partner' }"/>
        <OwlboardTile kind="'mine'" query="{ model: 'res.partner' }" options="{ isWrong: true }"/>
        <OwlboardTile kind="'missing'"/>`);
    expect(".mine").toHaveText("7");
    expect(".o_owlboard_notice:first").toHaveText("Mend it");
    expect(".o_owlboard_notice:last").toHaveText(/No installed addon provides “missing”/);
});

test("the registries and the props are Owlboard's own", () => {
    expect(api.tileKinds).toBe(tileKinds);
    expect(api.tileActions).toBe(tileActions);
    expect(api.boardActions).toBe(boardActions);
    expect(api.tileProps).toEqual(tileProps);
});
