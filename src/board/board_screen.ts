import { Component, onWillStart, useRef, useState } from "@odoo/owl";
import { router } from "@web/core/browser/router";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import type { Period } from "@web_owlboard/core/types";
import { SCREEN } from "@web_owlboard/loader/dashboard_action";
import type { ScreenProps } from "@web_owlboard/loader/dashboard_action";
import { remember } from "@web_owlboard/loader/location";
import type { BoardLocation } from "@web_owlboard/loader/location";
import { BoardGrid } from "./board_grid";
import { BoardMenu } from "./board_menu";
import { BoardModel } from "./board_model";
import { BoardSwitcher } from "./board_switcher";
import { PeriodPicker } from "./period_picker";

interface Env {
    config: { setDisplayName(name: string): void };
}

export class BoardScreen extends Component<ScreenProps, Env> {
    static template = "web_owlboard.BoardScreen";
    static components = { BoardGrid, BoardMenu, BoardSwitcher, Layout, PeriodPicker };
    static props = {
        className: { type: String, optional: true },
        state: { type: Object, optional: true },
        updateActionState: Function,
        location: Object,
        fromUrl: Boolean,
        firstAnswer: Promise,
    };

    declare model: BoardModel;
    declare action: ReturnType<typeof useService<"action">>;
    declare notification: ReturnType<typeof useService<"notification">>;
    private leftToEdit = false;

    setup() {
        this.action = useService("action");
        this.notification = useService("notification");
        this.model = useState(new BoardModel(useService("orm")));
        useSetupAction({
            rootRef: useRef("root"),
            getLocalState: () => ({ ...this.model.location, leftToEdit: this.leftToEdit }),
        });
        onWillStart(async () => {
            await this.open(this.props.location, this.props.firstAnswer);
            if (this.props.fromUrl) {
                // Completing the URL must not add to the history, or Back would never get out.
                router.replaceState(this.model.location, { sync: true });
            }
        });
    }

    async open(location: BoardLocation, pending?: Promise<unknown>) {
        if (!(await this.model.open(location, pending))) {
            return;
        }
        const { board, failure } = this.model;
        if (location.resId && location.resId !== board?.id && failure === null) {
            this.notification.add(_t("That board no longer exists, or is not shared with you."), {
                type: "warning",
            });
        }
        this.env.config.setDisplayName(board?.name ?? _t("Dashboards"));
        this.publishLocation();
    }

    setPeriod(period: Period) {
        this.model.setPeriod(period);
        this.publishLocation();
    }

    private publishLocation() {
        const { board, location } = this.model;
        this.props.updateActionState(location);
        if (board) {
            remember(location);
        }
    }

    /** Opens edit mode on a board, or on a new one. */
    edit(resId?: number) {
        this.leftToEdit = true;
        void this.action.doAction({
            type: "ir.actions.client",
            tag: "owlboard_edit",
            params: { resId },
        });
    }
}

registry.category("lazy_components").add(SCREEN, BoardScreen as typeof Component);
