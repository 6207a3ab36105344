// What addons that were written for any release rely on.
import { expect, test } from "@odoo/hoot";
import { getService, mountWithCleanup, onRpc } from "@web/../tests/web_test_helpers";
import { WebClient } from "@web/webclient/webclient";
import {
    answersDrawn,
    defineTileEnvironment,
    figure,
    mockEngine,
    mountTile,
} from "../tiles/tile.test_helpers";
import * as api from "@web_owlboard/api";
import * as format from "@web_owlboard/core/format";
import * as watchHook from "@web_owlboard/core/live/watch_hook";
import * as navigation from "@web_owlboard/navigation";
import * as queries from "@web_owlboard/tiles/queries";
import * as reading from "@web_owlboard/tiles/reading";
import * as registry from "@web_owlboard/tiles/registry";
import * as tileFrame from "@web_owlboard/tiles/tile_frame";

defineTileEnvironment();

for (const [path, module, names] of [
    [
        "api",
        api,
        [
            "OwlboardBoard",
            "OwlboardTile",
            "TileError",
            "boardActions",
            "formatRatio",
            "formatShort",
            "formatToFit",
            "formatValue",
            "loadOwlboard",
            "readOnServer",
            "tileActions",
            "tileKinds",
            "tileProps",
            "useLiveData",
            "useResults",
        ],
    ],
    ["core/format", format, ["formatRatio", "formatShort", "formatToFit", "formatValue"]],
    ["core/live/watch_hook", watchHook, ["useLiveData", "useMonitor", "useShownWhile", "useWatch"]],
    [
        "navigation",
        navigation,
        [
            "ErrorBoundary",
            "Link",
            "createStore",
            "defineApp",
            "lazyPage",
            "navigateTo",
            "router",
            "useAsync",
            "useForm",
            "useLeaveGuard",
            "useLocalStorage",
            "useOnlineStatus",
        ],
    ],
    [
        "tiles/queries",
        queries,
        ["asNumber", "groupedQuery", "inScope", "isAdditive", "overTime", "ownQuery", "totalOf"],
    ],
    ["tiles/reading", reading, ["readOnServer"]],
    ["tiles/registry", registry, ["TileError", "kindNamed", "tileKinds", "tileProps"]],
    ["tiles/tile_frame", tileFrame, ["TileFrame"]],
] as const) {
    test(`${path} has all that it had`, () => {
        expect(names.filter((name) => !module[name])).toEqual([]);
    });
}

test("TileFrame shows a tile that is not saved", async () => {
    mockEngine(() => figure(7));
    await mountTile(
        { name: "Mine", kind: "kpi", query: { model: "res.partner" }, options: {} },
        {},
    );
    expect(".o_owlboard_tile .o_owlboard_value").toHaveText("7");
});

test("the client action opens the board of params.resId", async () => {
    onRpc("owlboard.board", "read_dashboard", ({ args: [id] }) => {
        expect.step(id);
        return { boards: [], board: null };
    });
    await mountWithCleanup(WebClient);
    const action = { type: "ir.actions.client", tag: "owlboard", params: { resId: 42 } };
    await getService("action").doAction(action);
    await answersDrawn();
    expect.verifySteps([42]);
});
