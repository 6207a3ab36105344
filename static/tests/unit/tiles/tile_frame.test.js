// Generated from src/tiles/tile_frame.test.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { expect, test } from "@odoo/hoot";
import { Component, xml } from "@odoo/owl";
import { contains, patchWithCleanup } from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { kindNamed, tileKinds, tileProps } from "@web_owlboard/tiles/registry";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine,
  mountTile,
  tile
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
test("a tile of an unknown kind says so, and asks nothing", async () => {
  const requests = mockEngine(() => figure(1));
  await mountTile(tile("hologram"));
  expect(".o_owlboard_tile_error").toHaveText(/hologram/);
  expect(requests).toEqual([]);
});
test("a tile that the server cannot read says why", async () => {
  mockEngine(() => ({ error: { code: "invalid", message: "It needs a field to group by." } }));
  await mountTile(tile("bar"));
  expect(".o_owlboard_tile_error").toHaveText(/group by/);
});
test("a kind that crashes is contained, and logged", async () => {
  class Crashing extends Component {
    static template = xml(_a || (_a = __template(['<div t-out="this.text"/>'])));
    static props = tileProps;
    get text() {
      throw new Error("Out of ink");
    }
  }
  tileKinds.add("crashing", { ...kindNamed("kpi"), component: Crashing });
  patchWithCleanup(browser.console, { error: () => expect.step("logged") });
  mockEngine(() => figure(1));
  await mountTile(tile("crashing"));
  expect(".o_owlboard_tile_error").toHaveText(/Out of ink/);
  expect.verifySteps(["logged"]);
});
test("a missing rate is shown beside the figure, once", async () => {
  const warnings = [{ code: "missing_rate", message: "USD has no exchange rate." }];
  mockEngine(() => figure(200, { warnings }));
  await mountTile(tile("kpi", { date_field: "date" }));
  expect(".o_owlboard_value").toHaveText("200");
  expect(".o_owlboard_tile_warning").toHaveText("USD has no exchange rate.");
});
test("a timeout can be retried without a board", async () => {
  const requests = mockEngine(
    () => requests.length > 1 ? figure(7) : { error: { code: "timeout", message: "Too slow" } }
  );
  await mountTile(tile("kpi"), {});
  await contains(".o_owlboard_retry").click();
  await answersDrawn();
  expect(".o_owlboard_value").toHaveText("7");
});
test("a figure from a stored copy shows its age", async () => {
  mockEngine(() => figure(4, { as_of: "2019-03-11 08:15:00" }));
  await mountTile(tile("kpi"));
  expect(".o_owlboard_age").toHaveText(/^As of .*9:15/);
  expect(".o_owlboard_tile_period").toHaveCount(0);
});
