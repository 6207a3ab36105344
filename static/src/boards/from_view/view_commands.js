// Generated from src/boards/from_view/view_commands.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { lastLocation } from "@web_owlboard/loader/location";
import { viewCommands } from "@web_owlboard/loader/view_menu";
import { AddTileDialog } from "@web_owlboard/boards/from_view/add_tile_dialog";
import { viewSearch } from "@web_owlboard/boards/from_view/view_search";
import { suggestTile } from "@web_owlboard/boards/from_view/view_tile";
const BOARD = "owlboard.board";
async function openBoard({ services }, boardId) {
  await services.action.doAction(
    await services.orm.call(BOARD, "action_open", [boardId])
  );
}
const chosenKey = () => "web_owlboard.added_to.".concat(user.userId);
async function editableBoards({ services }) {
  const fields = ["name", "period", "can_edit", "group_ids"];
  const boards = await services.orm.searchRead(BOARD, [], fields);
  return boards.filter((board) => board.can_edit);
}
function likelyBoard(boards) {
  const chosen = Number(browser.localStorage.getItem(chosenKey()));
  const own = boards.filter(({ group_ids }) => !group_ids?.length);
  const visited = lastLocation().resId;
  return boards.find(({ id }) => id === chosen) ?? own.find(({ id }) => id === visited) ?? own[0];
}
async function addTile(env) {
  const { config, searchModel, services } = env;
  const { query: base, title } = viewSearch(env);
  const settings = searchModel?.getPreFavoriteValues({});
  const [offer, boards] = await Promise.all([
    services.orm.call("owlboard.metrics", "describe", [
      base.model
    ]),
    editableBoards(env)
  ]);
  const { tile, leftOut } = suggestTile(config.viewType ?? "", settings, base, offer);
  const labels = searchModel?.searchViewFields ?? {};
  const axis = tile.query?.groupby?.find((spec) => spec.includes(":"))?.split(":")[0];
  const dateField = offer.dates.find(({ name }) => name === (axis ?? offer.date_field));
  services.dialog.add(AddTileDialog, {
    tile: { ...tile, name: title || offer.label },
    boards,
    boardId: likelyBoard(boards)?.id,
    dateField: !base.period && dateField || null,
    leftOut: leftOut.map((name) => labels[name]?.string ?? name),
    onAdded(boardId, boardName) {
      browser.localStorage.setItem(chosenKey(), String(boardId));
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
  const { query, title } = viewSearch(env);
  const { model, domain, date_field, period } = query;
  const { context } = env.searchModel?.getPreFavoriteValues({});
  const measure = { graph: context.graph_measure, pivot: context.pivot_measures?.[0] }[env.config.viewType ?? ""];
  const args = [model, domain, title];
  const view = { measure, date_field, period, views: env.config.views };
  const boardId = await env.services.orm.call(BOARD, "create_for_model", args, { view });
  await openBoard(env, boardId);
}
viewCommands.add("add_tile", addTile).add("make_board", makeBoard);
