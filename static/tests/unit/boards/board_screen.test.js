// Generated from src/boards/board_screen.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { press, queryAllRects, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { mockDate } from "@odoo/hoot-mock";
import {
  contains,
  getService,
  makeServerError,
  mountWithCleanup,
  onRpc
} from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { Deferred } from "@web/core/utils/concurrency";
import { redirect } from "@web/core/utils/urls";
import { WebClient } from "@web/webclient/webclient";
import { pass, signal } from "@web_owlboard/../tests/unit/live/live.test_helpers";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine,
  tile
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
describe.current.tags("desktop");
defineTileEnvironment();
const DATED = tile("kpi", { date_field: "create_date" }, { sparkline: false });
function board(id, name, period, tiles) {
  const placed = tiles.map((item, i) => ({ ...item, id: i, x: 4 * i, y: 0, w: 4, h: 2 }));
  return { id, name, period, compare: "previous_period", can_edit: false, tiles: placed };
}
async function openDashboard(url, tiles = [DATED], isDown = () => false) {
  const all = [board(1, "First", "this_month", tiles), board(2, "Second", "today", [DATED])];
  onRpc("owlboard.board", "read_dashboard", ({ args: [wanted] }) => {
    if (isDown()) {
      throw makeServerError({ message: "Down for now" });
    }
    const boards = all.map(({ id, name }) => ({ id, name, shared: true }));
    return { boards, board: all.find(({ id }) => id === wanted) ?? all[0] };
  });
  redirect(url);
  await mountWithCleanup(WebClient);
  await answersDrawn();
}
async function pick(menu, item) {
  await contains(".o_owlboard_".concat(menu)).click();
  await contains(".dropdown-item:contains(".concat(item, ")")).click();
  await answersDrawn();
}
const address = () => browser.location.pathname + browser.location.search;
const controls = () => queryAllTexts(".o_owlboard_switcher, .o_owlboard_period");
test("one request fills the board, and nothing moves when it does", async () => {
  const answered = new Deferred();
  const requests = mockEngine(() => answered.then(() => figure(5)));
  await openDashboard("/odoo/owlboard", [DATED, DATED, tile("gauge")]);
  expect(".o_owlboard_skeleton").toHaveCount(3);
  const places = () => JSON.stringify(queryAllRects(".o_owlboard_tile"));
  const before = places();
  answered.resolve();
  await answersDrawn();
  expect(queryAllTexts(".o_owlboard_value")).toEqual(["5", "5", "5"]);
  expect(places()).toBe(before);
  expect(requests.map((queries) => queries.length)).toEqual([2]);
});
test("one of three tiles loses its app: two render and the third says why", async () => {
  const error = { code: "invalid", message: "There is no model “lost”." };
  mockEngine(({ model }) => model === "lost" ? { error } : figure(5));
  await openDashboard("/odoo/owlboard", [DATED, tile("kpi", { model: "lost" }), DATED]);
  expect(".o_owlboard_value").toHaveCount(2);
  expect(".o_owlboard_tile_error .o_owlboard_notice").toHaveText(error.message);
});
test("a new period fetches only the tiles that follow it; the others say so", async () => {
  const requests = mockEngine(() => figure(5));
  const own = tile("gauge", { date_field: "create_date", period: "today" });
  await openDashboard("/odoo/owlboard", [DATED, own, tile("kpi")]);
  await pick("period", "Last year");
  expect(requests[1]?.map(({ period }) => period)).toEqual(["last_year"]);
  expect(queryAllTexts(".o_owlboard_tile_period")).toEqual(["Today", "As of now"]);
});
test("another comparison reaches every tile in one request, and the URL", async () => {
  const requests = mockEngine(() => figure(5));
  const own = tile("kpi", { date_field: "create_date", period: "today" }, { sparkline: false });
  await openDashboard("/odoo/owlboard/1?compare=none", [DATED, own]);
  expect(".o_owlboard_compare").toHaveText("No comparison");
  await pick("compare", "Last year");
  expect(requests.map((queries) => queries.map(({ scope }) => scope?.compare))).toEqual([
    ["none", "none"],
    ["previous_year", "previous_year"]
  ]);
  expect(address()).toInclude("compare=previous_year");
  await pick("compare", "The period before");
  expect(address()).toBe("/odoo/owlboard/1?period=this_month");
});
test("quick clicks on an arrow all count, and the keys lead back to the live period", async () => {
  mockDate("2026-12-24 12:00:00");
  const requests = mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard");
  const back = queryOne(".o_owlboard_period_back");
  back.click();
  back.click();
  await answersDrawn();
  expect(".o_owlboard_period").toHaveText("October 2026");
  expect(address()).toBe("/odoo/owlboard/1?period=2026-10-01..2026-10-31");
  expect(requests).toHaveLength(2);
  for (const name of ["November 2026", "This month"]) {
    await press(["alt", "shift", "n"]);
    await answersDrawn();
    expect(".o_owlboard_period").toHaveText(name);
  }
  await pick("period", "All time");
  expect(".o_owlboard_period_back").toHaveCount(0);
});
test("a late answer never replaces a newer one", async () => {
  const late = new Deferred();
  mockEngine(({ period }) => period === "today" ? late.then(() => figure(1)) : figure(2));
  await openDashboard("/odoo/owlboard");
  await pick("period", "Today");
  expect(".o_owlboard_tile").toHaveAttribute("aria-busy", "true");
  await pick("period", "Yesterday");
  late.resolve();
  await answersDrawn();
  expect(".o_owlboard_value").toHaveText("2");
});
test("board and period are in the URL, and Back restores them", async () => {
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard/2?period=last_7_days");
  expect(controls()).toEqual(["Second", "Last 7 days"]);
  await pick("switcher", "First");
  expect(address()).toBe("/odoo/owlboard/1?period=this_month");
  browser.history.back();
  await answersDrawn();
  expect(controls()).toEqual(["Second", "Last 7 days"]);
});
test("the breadcrumb returns to the same board and period", async () => {
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard");
  await pick("switcher", "Second");
  await pick("period", "Last month");
  await contains(".o_owlboard_value").click();
  await contains(".breadcrumb-item:contains(Second)").click();
  await answersDrawn();
  expect(controls()).toEqual(["Second", "Last month"]);
});
test("the menu opens the board used last", async () => {
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard/2?period=last_year");
  await getService("action").doAction("owlboard", { clearBreadcrumbs: true });
  expect(controls()).toEqual(["Second", "Today"]);
});
test("a URL with a lost board and a wrong period opens the first", async () => {
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard/99?period=soon");
  expect(address()).toBe("/odoo/owlboard/1?period=this_month");
  expect(".o_owlboard_value").toHaveText("5");
});
test("a custom range must run forwards", async () => {
  const requests = mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard/1?period=2019-02-01..2019-02-10");
  await pick("period", "Custom range");
  await contains("#o_owlboard_from").edit("02/20/2019");
  expect(".modal .btn-primary").not.toBeEnabled();
  await contains("#o_owlboard_to").edit("02/25/2019");
  await contains(".modal .btn-primary").click();
  await answersDrawn();
  expect(requests.at(-1)?.[0]?.period).toEqual({ from: "2019-02-20", to: "2019-02-25" });
  expect(address()).toBe("/odoo/owlboard/1?period=2019-02-20..2019-02-25");
});
test("a failed request for figures is retried for all its tiles at once", async () => {
  const requests = mockEngine(() => {
    if (requests.length === 1) {
      throw makeServerError({ message: "Down for now" });
    }
    return figure(5);
  });
  await openDashboard("/odoo/owlboard", [DATED, tile("kpi")]);
  expect(".o_owlboard_tile_error:contains(Down for now)").toHaveCount(2);
  await contains(".o_owlboard_retry").click();
  await answersDrawn();
  expect(".o_owlboard_value").toHaveCount(2);
  expect(requests).toHaveLength(2);
});
test("a failed request for the board is retried with what the URL asked", async () => {
  let isDown = true;
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard/2?period=last_year", [], () => isDown);
  expect(".o_nocontent_help").toHaveText(/Down for now/);
  isDown = false;
  await contains(".o_owlboard_retry").click();
  await answersDrawn();
  expect(controls()).toEqual(["Second", "Last year"]);
});
test("a tile that someone else adds appears", async () => {
  mockEngine(() => figure(5));
  await openDashboard("/odoo/owlboard");
  const edited = board(1, "First", "this_month", [DATED, DATED]);
  onRpc("owlboard.board", "read_dashboard", () => ({ boards: [], board: edited }));
  signal("owlboard.tile");
  await pass(1500);
  expect(".o_owlboard_value").toHaveCount(2);
});
