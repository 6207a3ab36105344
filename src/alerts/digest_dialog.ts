import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "@web_owlboard/boards/actions";
import type { Board } from "@web_owlboard/boards/types";
import { comparisonLabel } from "@web_owlboard/core/comparisons";
import type { SavedScope } from "@web_owlboard/tiles/registry";
import { ScopedDialog } from "./scoped_dialog";

class DigestDialog extends ScopedDialog<{ board: Board }> {
    static template = "web_owlboard.DigestDialog";
    static props = ["board", "scope", "close"];

    declare frequency: string | false;

    setup() {
        super.setup();
        this.frequency = this.props.board.digest || "daily";
    }

    protected get settings() {
        return this.props.board.digest_settings;
    }

    protected describe(scope: SavedScope): string {
        const compare = scope.compare ?? this.props.board.compare;
        return `${super.describe(scope)} · ${comparisonLabel(compare)}`;
    }

    get choices(): [string | false, string][] {
        return [
            ["daily", _t("Every morning")],
            ["weekly", _t("On the first morning of each week")],
            [false, _t("Never")],
        ];
    }

    save() {
        const values = [this.props.board.id, this.frequency];
        return this.call("owlboard.digest", "subscribe", values, this.scopeArguments);
    }
}

boardActions.add(
    "digest",
    {
        label: _t("Send me a digest"),
        icon: "fa-envelope-o",
        isAvailable: ({ model }) => Boolean(model.board?.tiles.length || model.board?.digest),
        run: ({ model, services }) =>
            services.dialog.add(DigestDialog as unknown as typeof Component, {
                board: model.board,
                scope: model.scope,
            }),
    },
    { sequence: 25 },
);
