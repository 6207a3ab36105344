// Generated from src/boards/edit/edit_screen.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { press, queryAllAttributes, queryOne } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import {
  contains,
  getService,
  makeServerError,
  mountWithCleanup,
  onRpc
} from "@web/../tests/web_test_helpers";
import { WebClient } from "@web/webclient/webclient";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  mockEngine
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { draftOf, placed } from "@web_owlboard/../tests/unit/boards/edit/draft.test_helpers";
import { EditModel } from "@web_owlboard/boards/edit/edit_model";
defineTileEnvironment();
const [A, B] = [placed(1, 0, 0), placed(2, 3, 0, 6)];
const SAVED = { saved: true, id: 1 };
const names = () => queryAllAttributes(".o_owlboard_edit_item", "aria-label");
async function editBoard(...answers) {
  const saves = [];
  mockEngine(() => figure(5));
  onRpc("read_dashboard", () => ({ boards: [], board: null }));
  onRpc("read_for_editing", () => ({
    board: draftOf(A, B),
    periods: [["today", "Today"]],
    can_share: false
  }));
  onRpc("save_edits", ({ args }) => {
    saves.push(args[2]);
    const answer = answers.shift() ?? SAVED;
    if (answer instanceof Error) {
      throw answer;
    }
    return answer;
  });
  await mountWithCleanup(WebClient);
  await getService("action").doAction({
    type: "ir.actions.client",
    tag: "owlboard_edit",
    params: { resId: 1 }
  });
  await answersDrawn();
  return saves;
}
async function pressOn(key, keys) {
  queryOne('[data-key="'.concat(key, '"]')).focus();
  await press(keys);
  await answersDrawn();
}
describe("wide", () => {
  describe.current.tags("desktop");
  test("keyboard edits are announced, keep the focus, and can be undone and redone", async () => {
    await editBoard();
    await pressOn("1", "ArrowRight");
    expect(".o_owlboard_announcement").toHaveText("“T1”: column 7, row 1, 3 wide, 2 high.");
    expect("[data-key='1']").toBeFocused();
    await pressOn("2", "Delete");
    expect(names()).toEqual(["T1"]);
    await pressOn("1", ["Control", "z"]);
    await pressOn("1", ["Control", "z"]);
    expect(names()).toEqual(["T1", "T2"]);
    expect(".o_owlboard_undo").not.toBeEnabled();
    await contains(".o_owlboard_redo").click();
    expect(names()).toEqual(["T2", "T1"]);
  });
  test("leaving with unsaved work asks", async () => {
    const saves = await editBoard();
    await pressOn("1", "d");
    void getService("action").doAction("owlboard");
    await contains(".modal button:contains(Keep editing)").click();
    expect(names()).toEqual(["T1", "T2", "T1 (copy)"]);
    await contains(".o_owlboard_discard").click();
    await contains(".modal button:contains(Discard changes)").click();
    await answersDrawn();
    expect(".o_owlboard_editing").toHaveCount(0);
    expect(saves).toEqual([]);
  });
  test("a conflict saves nothing until the user has chosen", async () => {
    const current = draftOf({ ...A, name: "Theirs" }, B);
    const saves = await editBoard({ saved: false, current });
    await pressOn("1", "Delete");
    await pressOn("2", "ArrowRight");
    await contains(".o_owlboard_save").click();
    expect(".o_owlboard_conflict").toHaveText(/Yours\s+Removed\s+Theirs/);
    expect(".modal .btn-primary").not.toBeEnabled();
    await contains(".o_owlboard_conflict input[value=theirs]").click();
    await contains(".modal .btn-primary").click();
    await answersDrawn();
    const place = { y: 0, w: 6, h: 2 };
    expect(saves[1]).toEqual([
      { id: 2, before: { x: 3, ...place }, after: { x: 4, ...place } }
    ]);
  });
  test("nothing can be undone while the board is being saved", async () => {
    const answer = new Deferred();
    await editBoard(answer);
    await pressOn("1", "Delete");
    await contains(".o_owlboard_save").click();
    await press(["Control", "z"]);
    await answersDrawn();
    expect(names()).toEqual(["T2"]);
    expect(".o_owlboard_undo").not.toBeEnabled();
  });
  test("a refused save keeps the work", async () => {
    expect.errors(1);
    await editBoard(makeServerError({ message: "Refused" }));
    await pressOn("1", "Delete");
    await contains(".o_owlboard_save").click();
    await answersDrawn();
    expect.verifyErrors(["Refused"]);
    expect(names()).toEqual(["T2"]);
    expect(".o_owlboard_save").toBeEnabled();
  });
});
test("a tile that went while its editor was loading comes back with its changes", () => {
  const model = new EditModel(draftOf(A, B));
  const [tile] = model.draft.tiles;
  model.remove(tile);
  model.update(tile.key, { ...tile, name: "Edited" });
  expect(model.draft.tiles.map(({ name }) => name).sort()).toEqual(["Edited", "T2"]);
});
test.tags("mobile");
test("a phone reorders its column and keeps the widths", async () => {
  const saves = await editBoard();
  await contains("[data-key='2'] .o_owlboard_move_up").click();
  expect(names()).toEqual(["T2", "T1"]);
  await contains(".o_owlboard_save").click();
  expect(saves[0].map(({ after }) => [after.x, after.w])).toEqual([
    [0, 6],
    [6, 3]
  ]);
});
