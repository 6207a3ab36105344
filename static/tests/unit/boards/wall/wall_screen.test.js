// Generated from src/boards/wall/wall_screen.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { press, queryAllTexts, queryRect } from "@odoo/hoot-dom";
import {
  contains,
  mountWithCleanup,
  onRpc,
  patchWithCleanup
} from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { redirect } from "@web/core/utils/urls";
import { WebClient } from "@web/webclient/webclient";
import { toSettings } from "@web_owlboard/boards/wall/settings";
import { liveServer, pass, signal } from "@web_owlboard/../tests/unit/live/live.test_helpers";
import { defineTileEnvironment, tile } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
describe.current.tags("desktop");
defineTileEnvironment();
async function open(address) {
  const server = liveServer();
  const boards = ["res.partner", "res.users", "res.bank"].map((model, index) => ({
    id: index + 1,
    name: "Board ".concat(index + 1),
    period: "today",
    filters: [],
    tiles: [{ ...tile("kpi", { model }), id: index, x: 0, y: 0, w: 4, h: 24 }]
  }));
  onRpc("owlboard.board", "read_dashboard", ({ args: [wanted] }) => ({
    boards: boards.map(({ id, name }) => ({ id, name, shared: true })),
    board: boards.find(({ id }) => id === wanted) ?? boards[0]
  }));
  redirect(address);
  await mountWithCleanup(WebClient);
  await pass(1e3);
  return { server, boards };
}
const TITLE = ".o_owlboard_wall h1";
test("settings survive whatever is typed in the address", () => {
  expect(toSettings({ boards: "2,x,2,1", seconds: -4 })).toEqual({
    boardIds: [2, 1],
    seconds: 5
  });
  expect(toSettings({ boards: 7, seconds: "soon" })).toEqual({ boardIds: [7], seconds: 30 });
});
test("a bookmark rotates its boards, with pause and keys", async () => {
  await open("/odoo/owlboard-wall?boards=3,99,1&seconds=10");
  expect(".o_main_navbar").toHaveCount(0);
  expect(TITLE).toHaveText("Board 3");
  expect(queryRect(".o_owlboard_tile:first").bottom).toBeLessThan(
    queryRect(".o_owlboard_wall").bottom
  );
  await pass(1e4, 5e3);
  expect(TITLE).toHaveText("Board 1");
  await press("space");
  await pass(250);
  await pass(1e4, 5e3);
  expect(".o_owlboard_wall_position").toHaveText(/Paused\s*2 \/ 2/);
  await press("arrowleft");
  await pass(250);
  expect(TITLE).toHaveText("Board 3");
  expect(browser.location.search).toMatch(/boards=3(,|%2C)99(,|%2C)1&seconds=10/);
});
test("boards out of turn fetch nothing, and keep their figures offline", async () => {
  const { server } = await open("/odoo/owlboard-wall");
  server.requests.length = 0;
  server.value = 2;
  signal("res.users");
  await pass(2e3);
  expect(server.requests).toEqual([]);
  server.isDown = true;
  await press("arrowright");
  await pass(1e3);
  expect(".o_owlboard_live").toHaveText(/Offline/);
  expect(".o_owlboard_tile_error").toHaveCount(0);
  server.isDown = false;
  await pass(5e3, 1e3);
  expect(queryAllTexts(".o_owlboard_wall_slide:not(.invisible) .o_owlboard_value")).toEqual([
    "2"
  ]);
});
test("it picks up edited and deleted boards", async () => {
  const { boards } = await open("/odoo/owlboard-wall?boards=2");
  boards[1].name = "Renamed";
  signal("owlboard.board");
  await pass(2e3);
  expect(TITLE).toHaveText("Renamed");
  boards.splice(1, 1);
  signal("owlboard.board");
  await pass(2e3);
  expect(".o_owlboard_wall").toHaveText(/No board to show/);
});
test("it opens from the cog menu, and Escape goes back to the board", async () => {
  patchWithCleanup(document.documentElement, {
    requestFullscreen: async () => expect.step("full screen")
  });
  await open("/odoo/owlboard/2");
  await contains(".o_owlboard_board_menu").click();
  await contains(".o_owlboard_action_wall").click();
  await contains(".o_owlboard_wall_dialog .form-check:contains(Board 1) input").click();
  expect("#o_owlboard_wall_address").toHaveValue(/\/odoo\/owlboard-wall\?boards=2,1&seconds=30$/);
  await contains(".modal .btn-primary").click();
  await pass(1e3);
  expect(TITLE).toHaveText("Board 2");
  expect.verifySteps(["full screen"]);
  await press("escape");
  await pass(1e3);
  expect(".o_owlboard_switcher").toHaveText("Board 2");
});
