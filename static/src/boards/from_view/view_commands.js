// Generated from src/boards/from_view/view_commands.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { lastLocation } from "@web_owlboard/loader/location";
import { viewCommands } from "@web_owlboard/loader/view_menu";
import { AddTileDialog } from "@web_owlboard/boards/from_view/add_tile_dialog";
import { actionQuery, searchQuery } from "@web_owlboard/boards/from_view/view_search";
import { suggestTile } from "@web_owlboard/boards/from_view/view_tile";
const BOARD = "owlboard.board";
async function openBoard({ services }, boardId) {
  await services.action.doAction(
    await services.orm.call(BOARD, "action_open", [boardId])
  );
}
async function editableBoards({ services }) {
  const fields = ["name", "period", "can_edit"];
  const boards = await services.orm.searchRead(BOARD, [], fields);
  const last = lastLocation().resId;
  return boards.filter((board) => board.can_edit).sort((a, b) => Number(b.id === last) - Number(a.id === last));
}
async function addTile(env) {
  const { config, searchModel, services } = env;
  const base = searchQuery(env);
  const settings = searchModel?.getPreFavoriteValues({});
  const [offer, boards] = await Promise.all([
    services.orm.call("owlboard.metrics", "describe", [
      base.model
    ]),
    editableBoards(env)
  ]);
  const { tile, leftOut } = suggestTile(config.viewType ?? "", settings, base, offer);
  const labels = searchModel?.searchViewFields ?? {};
  const dateField = offer.dates.find(({ name }) => name === offer.date_field);
  services.dialog.add(AddTileDialog, {
    tile: { ...tile, name: config.getDisplayName() || offer.label },
    boards,
    dateField: !base.period && dateField || null,
    leftOut: leftOut.map((name) => labels[name]?.string ?? name),
    onAdded(boardId, boardName) {
      const open = () => {
        dismiss();
        return openBoard(env, boardId);
      };
      const dismiss = services.notification.add(_t("Added to “%s”.", boardName), {
        type: "success",
        buttons: [{ name: _t("Open the board"), primary: true, onClick: open }]
      });
    }
  });
}
async function makeBoard(env) {
  const { model, domain } = actionQuery(env);
  const args = [model, domain, env.config.getDisplayName()];
  await openBoard(env, await env.services.orm.call(BOARD, "create_for_model", args));
}
viewCommands.add("add_tile", addTile).add("make_board", makeBoard);
