// Generated from src/tiles/text/text_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
import { linesOf } from "@web_owlboard/tiles/text/plain_markup";
export class TextTile extends Component {
  static template = "web_owlboard.TextTile";
  static props = tileProps;
  get lines() {
    const given = this.props.tile.options.text ?? "";
    const texts = typeof given === "string" ? { en_US: given } : given;
    const text = texts[user.context.lang] ?? texts.en_US ?? Object.values(texts)[0];
    return linesOf(text?.trim() ?? "");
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
        help: _t("Start a line with # for a heading or - for a list. **This** is bold.")
      }
    ]
  }
});
