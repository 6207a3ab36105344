// Generated from src/tiles/records/records_tile.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import {
  contains,
  defineModels,
  fields,
  MockServer,
  mockService,
  patchWithCleanup,
  models
} from "@web/../tests/web_test_helpers";
import { ConnectionLostError } from "@web/core/network/rpc";
import { ORM } from "@web/core/orm_service";
import { liveServer, pass, signal } from "@web_owlboard/../tests/unit/live/live.test_helpers";
import { defineTileEnvironment, figure, mockEngine, mountTile, tile } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
class Bird extends models.Model {
  name = fields.Char();
  size = fields.Integer();
  _records = ["Wren", "<b>Owl</b>", "Swan"].map((name, at) => ({ id: at + 1, name, size: at }));
}
defineTileEnvironment();
defineModels([Bird]);
const birds = (names) => tile("records", { model: "bird", limit: 2 }, { fields: names, sort: "size DESC" });
test("the first records show, and each opens", async () => {
  mockEngine(() => figure(3, { count: 3 }));
  mockService("action", { doAction: ({ res_id }) => expect.step(res_id) });
  await mountTile(birds(["name", "size"]));
  expect(queryAllTexts("td")).toEqual(["Swan", "2", "<b>Owl</b>", "1"]);
  expect(".o_owlboard_see_all").toHaveText("See all 3");
  await contains("td button").click();
  expect.verifySteps([3]);
});
test("a lost column is named", async () => {
  mockEngine(() => figure(3));
  await mountTile(birds(["wings"]));
  expect(".o_owlboard_tile_error").toHaveText(/“wings” is gone/);
});
test("rows outlast a lost connection, and catch up", async () => {
  liveServer();
  let isDown = false;
  patchWithCleanup(ORM.prototype, {
    call(model, method, ...rest) {
      const isLost = isDown && method === "web_search_read";
      return isLost ? Promise.reject(new ConnectionLostError("")) : super.call(model, method, ...rest);
    }
  });
  await mountTile(birds(["name"]));
  isDown = true;
  MockServer.env.bird.write([3], { name: "Crane" });
  signal("bird");
  await pass(1e3);
  expect("td:first").toHaveText("Swan");
  isDown = false;
  await pass(8e3);
  expect("td:first").toHaveText("Crane");
});
