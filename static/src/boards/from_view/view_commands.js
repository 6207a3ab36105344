// Generated from src/boards/from_view/view_commands.ts by build.mjs. Do not edit.
import { viewCommands } from "@web_owlboard/loader/view_menu";
import { offerToAdd, openBoard } from "@web_owlboard/boards/from_view/adding";
import { viewSearch } from "@web_owlboard/boards/from_view/view_search";
import { suggestTile } from "@web_owlboard/boards/from_view/view_tile";
async function addTile(env) {
  const { config, searchModel, services } = env;
  const { query: base, title } = viewSearch(env);
  const settings = searchModel?.getPreFavoriteValues({});
  const offer = await services.orm.call("owlboard.metrics", "describe", [
    base.model
  ]);
  const { tile, leftOut } = suggestTile(config.viewType ?? "", settings, base, offer);
  const labels = searchModel?.searchViewFields ?? {};
  const axis = tile.query?.groupby?.find((spec) => spec.includes(":"))?.split(":")[0];
  const dateField = offer.dates.find(({ name }) => name === (axis ?? offer.date_field));
  await offerToAdd(services, {
    tile: { ...tile, name: title || offer.label },
    dateField: !base.period && dateField || null,
    leftOut: leftOut.map((name) => labels[name]?.string ?? name)
  });
}
async function makeBoard(env) {
  const { query, title } = viewSearch(env);
  const { model, domain, date_field, period } = query;
  const { context } = env.searchModel?.getPreFavoriteValues({});
  const measure = { graph: context.graph_measure, pivot: context.pivot_measures?.[0] }[env.config.viewType ?? ""];
  const args = [model, domain, title];
  const view = { measure, date_field, period, views: env.config.views };
  const boardId = await env.services.orm.call("owlboard.board", "create_for_model", args, {
    view
  });
  await openBoard(env.services, boardId);
}
viewCommands.add("add_tile", addTile).add("make_board", makeBoard);
