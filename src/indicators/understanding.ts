import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import type { Offer } from "@web_owlboard/core/indicators";
import { periodLabel } from "@web_owlboard/core/periods";
import type { Period } from "@web_owlboard/core/types";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { valueText } from "./question";
import type { Answer, Understood } from "./question";
import { isOverTime, splitLabel } from "./suggestions";

/** What each part of a question was taken for, and which words were not used. */
export class Understanding extends Component<{ answer: Answer; onOther?: (key: string) => void }> {
    static template = "web_owlboard.Understanding";
    static props = { answer: Object, onOther: { type: Function, optional: true } };

    get parts() {
        const { offer, understood } = this.props.answer;
        return (offer ? understood : []).map((part) => {
            const text = this.meaning(offer as Offer, part);
            return { ...part, text: part.words ? text : _t("%s (assumed)", text) };
        });
    }

    get ignored(): string {
        const words = this.props.answer.ignored.map((word) => _t("“%s”", word));
        return words.length ? _t("Not used: %s.", formatList(words)) : "";
    }

    private meaning(offer: Offer, { effect, value }: Understood): string {
        const text = String(value);
        switch (effect) {
            case "indicator":
                return offer.name;
            case "split":
                return isOverTime(text) && this.props.answer.auto_interval
                    ? _t("Over time")
                    : _t("By %s", splitLabel(offer, text) ?? text);
            case "period":
                return value ? periodLabel(value as Period) : _t("As of now");
            case "rank":
                return text === "asc" ? _t("Lowest first") : _t("Highest first");
            case "limit":
                return _t("The first %s", text);
            case "kind":
                return tileKinds.get(text, undefined)?.label ?? text;
            case "mine":
                return _t("Only mine");
            case "compare":
                return _t("Compared with last year");
            case "value":
            case "except":
                return _t("%(name)s: %(value)s", {
                    name: (value as string[])[0],
                    value: valueText(effect, value),
                });
        }
    }
}
