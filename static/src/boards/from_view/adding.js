// Generated from src/boards/from_view/adding.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { lastLocation } from "@web_owlboard/loader/location";
import { AddTileDialog } from "@web_owlboard/boards/from_view/add_tile_dialog";
const BOARD = "owlboard.board";
export async function openBoard({ action, orm }, boardId) {
  await action.doAction(await orm.call(BOARD, "action_open", [boardId]));
}
const chosenKey = () => "web_owlboard.added_to.".concat(user.userId);
function likelyBoard(boards) {
  const chosen = Number(browser.localStorage.getItem(chosenKey()));
  const own = boards.filter(({ group_ids }) => !group_ids?.length);
  const visited = lastLocation().resId;
  return boards.find(({ id }) => id === chosen) ?? own.find(({ id }) => id === visited) ?? own[0];
}
export async function offerToAdd(services, offered, done) {
  const fields = ["name", "period", "compare", "can_edit", "group_ids"];
  const all = await services.orm.searchRead(BOARD, [], fields);
  const boards = all.filter((board) => board.can_edit);
  services.dialog.add(AddTileDialog, {
    ...offered,
    boards,
    boardId: likelyBoard(boards)?.id,
    onAdded(boardId, boardName) {
      browser.localStorage.setItem(chosenKey(), String(boardId));
      const open = () => {
        dismiss();
        return openBoard(services, boardId);
      };
      const dismiss = services.notification.add(_t("Added to “%s”.", boardName), {
        type: "success",
        buttons: [{ name: _t("Open the board"), primary: true, onClick: open }]
      });
      done?.();
    }
  });
}
