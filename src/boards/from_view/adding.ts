import type { Component } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { lastLocation } from "@web_owlboard/loader/location";
import type { ServiceFactories } from "services";
import { AddTileDialog } from "./add_tile_dialog";
import type { EditableBoard, Offered } from "./add_tile_dialog";

const BOARD = "owlboard.board";

export async function openBoard({ action, orm }: ServiceFactories, boardId: number) {
    await action.doAction((await orm.call(BOARD, "action_open", [boardId])) as never);
}

const chosenKey = () => `web_owlboard.added_to.${user.userId}`;

/** The one chosen last time. A board that others see too gets a tile only by choice. */
function likelyBoard(boards: EditableBoard[]): EditableBoard | undefined {
    const chosen = Number(browser.localStorage.getItem(chosenKey()));
    const own = boards.filter(({ group_ids }) => !group_ids?.length);
    const visited = lastLocation().resId;
    return boards.find(({ id }) => id === chosen) ?? own.find(({ id }) => id === visited) ?? own[0];
}

/** Asks to which board a tile is to go. */
export async function offerToAdd(services: ServiceFactories, offered: Offered, done?: () => void) {
    const fields = ["name", "period", "compare", "can_edit", "group_ids"];
    const all = (await services.orm.searchRead(BOARD, [], fields)) as EditableBoard[];
    const boards = all.filter((board) => board.can_edit);
    services.dialog.add(AddTileDialog as typeof Component, {
        ...offered,
        boards,
        boardId: likelyBoard(boards)?.id,
        onAdded(boardId: number, boardName: string) {
            browser.localStorage.setItem(chosenKey(), String(boardId));
            const open = () => {
                dismiss();
                return openBoard(services, boardId);
            };
            const dismiss = services.notification.add(_t("Added to “%s”.", boardName), {
                type: "success",
                buttons: [{ name: _t("Open the board"), primary: true, onClick: open }],
            });
            done?.();
        },
    });
}
