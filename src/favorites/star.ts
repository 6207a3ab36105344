import { Component, toRaw, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { ServiceFactories } from "services";
import type { FavoriteStore, Place } from "./favorite_store";

const NOTICE_MS = 2000;

interface Props {
    /** A view's record, or as much of one as the chatter has. */
    record: {
        resModel: string;
        resId: number | false;
        context?: object;
        save?(): Promise<unknown>;
        model?: { useSampleModel?: boolean; root?: object };
    };
    className?: string;
    hotkey?: string;
}

interface Env {
    inDialog?: boolean;
    config?: { viewType?: string; actionId?: number; viewId?: number };
    services: ServiceFactories;
}

export class FavoriteStar extends Component<Props, Env> {
    static template = "web_owlboard.FavoriteStar";
    // Views add props of their own, such as `readonly`, which does not apply: no record is written.
    static props = ["record", "className?", "hotkey?", "*"];

    declare favorites: FavoriteStore;
    declare notification: ReturnType<typeof useService<"notification">>;
    private closeNotice?: () => void;

    setup() {
        this.favorites = useState(useService("owlboard_favorites"));
        this.notification = useService("notification");
    }

    get isStarred(): boolean {
        const { resModel, resId, model } = this.props.record;
        return Boolean(
            resId &&
            !model?.useSampleModel &&
            this.favorites.has({ res_model: resModel, res_id: resId }),
        );
    }

    get label(): string {
        return this.isStarred ? _t("Remove from my favorites") : _t("Add to my favorites");
    }

    /**
     * Odoo saves a page's own form whenever the user moves on. A line, a row or a dialog is
     * the user's to keep or discard, and a line that is saved alone has no parent.
     */
    private get maySave(): boolean {
        const { record } = this.props;
        const isOnFormPage = this.env.config?.viewType === "form" && !this.env.inDialog;
        return isOnFormPage && toRaw(record.model?.root ?? {}) === toRaw(record);
    }

    /** The server keeps only what is about this record, which may be a line of the page's. */
    private get place(): Place {
        const { config, services } = this.env;
        return {
            app_id: services.menu.getCurrentApp()?.id,
            action_id: config?.actionId,
            view_id: config?.viewId,
            context: this.props.record.context,
        };
    }

    async toggle(event: MouseEvent) {
        const { record } = this.props;
        // The second half of a double click would take the star back.
        if (event.detail > 1 || record.model?.useSampleModel) {
            return;
        }
        const value = !this.isStarred;
        if (!record.resId) {
            if (!this.maySave) {
                this.notify(_t("Save this record first, then add it to your favorites."), "info");
                return;
            }
            await record.save?.();
        }
        if (record.resId) {
            await this.favorites.set(
                { res_model: record.resModel, res_id: record.resId },
                value,
                this.place,
            );
            this.notify(
                value ? _t("Added to your favorites.") : _t("Removed from your favorites."),
                value ? "success" : "info",
            );
        }
    }

    private notify(message: string, type: "success" | "info") {
        this.closeNotice?.();
        this.closeNotice = this.notification.add(message, { type, autocloseDelay: NOTICE_MS });
    }
}

const widget = { component: FavoriteStar, listViewWidth: 28 };

registry.category("view_widgets").add("owlboard_favorite", widget as never);
registry.category("fields").add("owlboard_favorite", {
    ...widget,
    displayName: _t("Favorite star"),
    isEmpty: () => false,
} as never);
