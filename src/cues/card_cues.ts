import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import type { ServiceFactories } from "services";
import { cardSays } from "./card_arch";
import type { Card, CueEnv, Cues, CueState } from "./types";
import { currentCues, loadedCues } from "./view_cues_hook";

type Env = CueEnv & { services: ServiceFactories };

/** A card's stripe and chips. As a field, which has a `name`, only what needs attention. */
export class CardCues extends Component<{ record: Card; name?: string }, Env> {
    static template = "web_owlboard.CardCues";
    static props = ["*"];

    declare state: Pick<CueState, "newer">;

    setup() {
        this.state = useState(this.env.owlboardCues?.state ?? { newer: {} });
    }

    get look() {
        const { record, name } = this.props;
        const cues = !record.model.useSampleModel && currentCues(record, this.state);
        if (!cues) {
            return null;
        }
        const card = !name && this.env.owlboardCues?.card;
        const chips = cues.chips.filter((chip) =>
            card ? !cardSays(card, record, cues, chip.name) : chip.color || chip.name === "reply",
        );
        return (cues.color || chips.length) && { ...cues, chips };
    }

    async markAnswered({ awaited_message_id: messageId }: Cues, { target }: Event) {
        const { record } = this.props;
        const replaces = loadedCues(record);
        (target as Element).closest<HTMLElement>("[tabindex]")?.focus(); // the button will go
        const args = [record.resModel, record.resId, messageId];
        const cues = await this.env.services.orm.call("owlboard.cues", "mark_answered", args);
        this.state.newer[record.id] = { replaces, cues: cues as Cues };
    }
}

registry.category("fields").add("owlboard_cue", {
    component: CardCues,
    displayName: _t("Cue"),
    fieldDependencies: [{ name: "owlboard_cues", type: "json" }],
    listViewWidth: [130, 220],
} as never);
