import type { ModelDescription } from "@web_owlboard/core/types";
import { viewCommands } from "@web_owlboard/loader/view_menu";
import type { ViewEnv } from "@web_owlboard/loader/view_menu";
import { offerToAdd, openBoard } from "./adding";
import { viewSearch } from "./view_search";
import { suggestTile } from "./view_tile";
import type { ViewSettings } from "./view_tile";

async function addTile(env: ViewEnv) {
    const { config, searchModel, services } = env;
    const { query: base, title } = viewSearch(env);
    const settings = searchModel?.getPreFavoriteValues({}) as ViewSettings;
    const offer: ModelDescription = await services.orm.call("owlboard.metrics", "describe", [
        base.model,
    ]);
    const { tile, leftOut } = suggestTile(config.viewType ?? "", settings, base, offer);
    const labels = (searchModel?.searchViewFields ?? {}) as Record<string, { string: string }>;
    const axis = tile.query?.groupby?.find((spec) => spec.includes(":"))?.split(":")[0];
    const dateField = offer.dates.find(({ name }) => name === (axis ?? offer.date_field));
    await offerToAdd(services, {
        tile: { ...tile, name: title || offer.label },
        dateField: (!base.period && dateField) || null,
        leftOut: leftOut.map((name) => labels[name]?.string ?? name),
    });
}

async function makeBoard(env: ViewEnv) {
    const { query, title } = viewSearch(env);
    const { model, domain, date_field, period } = query;
    const { context } = env.searchModel?.getPreFavoriteValues({}) as ViewSettings;
    const measure = { graph: context.graph_measure, pivot: context.pivot_measures?.[0] }[
        env.config.viewType ?? ""
    ];
    const args = [model, domain, title];
    const view = { measure, date_field, period, views: env.config.views };
    const boardId = await env.services.orm.call("owlboard.board", "create_for_model", args, {
        view,
    });
    await openBoard(env.services, boardId as number);
}

viewCommands.add("add_tile", addTile).add("make_board", makeBoard);
