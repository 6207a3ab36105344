// Generated from src/indicators/understanding.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { periodLabel } from "@web_owlboard/core/periods";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { valueText } from "@web_owlboard/indicators/question";
import { isOverTime, splitLabel } from "@web_owlboard/indicators/suggestions";
export class Understanding extends Component {
  static template = "web_owlboard.Understanding";
  static props = { answer: Object, onOther: { type: Function, optional: true } };
  get parts() {
    const { offer, understood } = this.props.answer;
    return (offer ? understood : []).map((part) => {
      const text = this.meaning(offer, part);
      return { ...part, text: part.words ? text : _t("%s (assumed)", text) };
    });
  }
  get ignored() {
    const words = this.props.answer.ignored.map((word) => _t("“%s”", word));
    return words.length ? _t("Not used: %s.", formatList(words)) : "";
  }
  meaning(offer, { effect, value }) {
    const text = String(value);
    switch (effect) {
      case "indicator":
        return offer.name;
      case "split":
        return isOverTime(text) && this.props.answer.auto_interval ? _t("Over time") : _t("By %s", splitLabel(offer, text) ?? text);
      case "period":
        return value ? periodLabel(value) : _t("As of now");
      case "rank":
        return text === "asc" ? _t("Lowest first") : _t("Highest first");
      case "limit":
        return _t("The first %s", text);
      case "kind":
        return tileKinds.get(text, void 0)?.label ?? text;
      case "mine":
        return _t("Only mine");
      case "compare":
        return _t("Compared with last year");
      case "value":
      case "except":
        return _t("%(name)s: %(value)s", {
          name: value[0],
          value: valueText(effect, value)
        });
    }
  }
}
