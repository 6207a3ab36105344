import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { ModelDescription } from "@web_owlboard/core/types";
import { lastLocation } from "@web_owlboard/loader/location";
import { viewCommands } from "@web_owlboard/loader/view_menu";
import type { ViewEnv } from "@web_owlboard/loader/view_menu";
import { AddTileDialog } from "./add_tile_dialog";
import type { EditableBoard } from "./add_tile_dialog";
import { actionQuery, searchQuery } from "./view_search";
import { suggestTile } from "./view_tile";
import type { ViewSettings } from "./view_tile";

const BOARD = "owlboard.board";

async function openBoard({ services }: ViewEnv, boardId: number) {
    await services.action.doAction(
        (await services.orm.call(BOARD, "action_open", [boardId])) as never,
    );
}

/** The board used last comes first. */
async function editableBoards({ services }: ViewEnv): Promise<EditableBoard[]> {
    const fields = ["name", "period", "can_edit"];
    const boards = (await services.orm.searchRead(BOARD, [], fields)) as (EditableBoard & {
        can_edit: boolean;
    })[];
    const last = lastLocation().resId;
    return boards
        .filter((board) => board.can_edit)
        .sort((a, b) => Number(b.id === last) - Number(a.id === last));
}

async function addTile(env: ViewEnv) {
    const { config, searchModel, services } = env;
    const base = searchQuery(env);
    const settings = searchModel?.getPreFavoriteValues({}) as ViewSettings;
    const [offer, boards] = await Promise.all([
        services.orm.call("owlboard.metrics", "describe", [
            base.model,
        ]) as Promise<ModelDescription>,
        editableBoards(env),
    ]);
    const { tile, leftOut } = suggestTile(config.viewType ?? "", settings, base, offer);
    const labels = (searchModel?.searchViewFields ?? {}) as Record<string, { string: string }>;
    const dateField = offer.dates.find(({ name }) => name === offer.date_field);
    services.dialog.add(AddTileDialog as typeof Component, {
        tile: { ...tile, name: config.getDisplayName() || offer.label },
        boards,
        dateField: (!base.period && dateField) || null,
        leftOut: leftOut.map((name) => labels[name]?.string ?? name),
        onAdded(boardId: number, boardName: string) {
            const open = () => {
                dismiss();
                return openBoard(env, boardId);
            };
            const dismiss = services.notification.add(_t("Added to “%s”.", boardName), {
                type: "success",
                buttons: [{ name: _t("Open the board"), primary: true, onClick: open }],
            });
        },
    });
}

async function makeBoard(env: ViewEnv) {
    const { model, domain } = actionQuery(env);
    const args = [model, domain, env.config.getDisplayName()];
    await openBoard(env, (await env.services.orm.call(BOARD, "create_for_model", args)) as number);
}

viewCommands.add("add_tile", addTile).add("make_board", makeBoard);
