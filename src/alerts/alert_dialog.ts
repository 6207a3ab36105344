import { useState } from "@odoo/owl";
import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus } from "@web/core/utils/hooks";
import { formatFloat } from "@web/views/fields/formatters";
import { parseFloat } from "@web/views/fields/parsers";
import { formatValue, isRatio } from "@web_owlboard/core/format";
import type { Figure } from "@web_owlboard/core/types";
import { tileActions } from "@web_owlboard/tiles/actions";
import type { Tile } from "@web_owlboard/tiles/registry";
import { SubscriptionDialog } from "./subscription_dialog";

class AlertDialog extends SubscriptionDialog<{ tile: Tile; figure?: Figure }> {
    static template = "web_owlboard.AlertDialog";
    static props = ["tile", "figure?", "close"];

    declare state: { condition: string; text: string };

    setup() {
        super.setup();
        const { condition = "above", threshold } = this.props.tile.alert ?? {};
        const shown = threshold === undefined ? false : threshold * this.scale;
        const text = formatFloat(shown, { digits: [16, 6], trailingZeros: false });
        this.state = useState({ condition, text });
        useAutofocus();
    }

    get scale(): number {
        const { tile, figure } = this.props;
        return (figure ? isRatio(figure) : tile.alert?.is_ratio) ? 100 : 1;
    }

    get title(): string {
        return _t("Alert: %s", this.props.tile.name);
    }

    get present(): string {
        const { figure } = this.props;
        const text = figure && formatValue(figure.value, figure);
        return text ? _t("The tile shows %s.", text) : "";
    }

    save() {
        const { condition, text } = this.state;
        let threshold;
        try {
            threshold = text.trim() ? parseFloat(text) / this.scale : null;
        } catch {
            threshold = null; // which the server refuses in words
        }
        return this.call("owlboard.alert", "set_alert", [this.props.tile.id, condition, threshold]);
    }

    remove() {
        return this.call("owlboard.alert", "set_alert", [this.props.tile.id, false]);
    }
}

tileActions.add(
    "alert",
    {
        label: ({ tile }) => (tile.alert ? _t("Change my alert") : _t("Alert me")),
        icon: "fa-bell-o",
        isAvailable: ({ tile, figures }) =>
            Boolean(
                tile.alert ?? (tile.id && figures?.main && typeof figures.main.value !== "string"),
            ),
        run: ({ tile, figures, services }) =>
            services.dialog.add(AlertDialog as unknown as typeof Component, {
                tile,
                figure: figures?.main,
            }),
    },
    { sequence: 70 },
);
