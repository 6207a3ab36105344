import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { linesOf } from "./plain_markup";

export class TextTile extends Component<TileProps<{ text?: string }>> {
    static template = "web_owlboard.TextTile";
    static props = tileProps;

    get lines() {
        return linesOf(this.props.tile.options.text?.trim() ?? "");
    }
}

tileKinds.add("text", {
    component: TextTile,
    label: _t("Text"),
    icon: "fa-font",
    size: { w: 4, h: 2 },
    skeleton: "rows",
    queries: () => ({}),
    form: {
        source: false,
        options: [
            {
                name: "text",
                type: "text",
                multiline: true,
                label: _t("Text"),
                help: _t("Start a line with # for a heading or - for a list. **This** is bold."),
            },
        ],
    },
});
