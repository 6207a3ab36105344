import { Component, toRaw, useState } from "@odoo/owl";
import type { Card, CueEnv, CueState } from "./types";
import { currentCues } from "./view_cues_hook";
import { chipsOf, tooltipOf } from "./wording";

/** A card's stripe and its row of counters. */
export class CardCues extends Component<{ record: Card }, Required<CueEnv>> {
    static template = "web_owlboard.CardCues";
    static props = { record: Object };

    declare state: CueState;

    setup() {
        this.state = useState(this.env.owlboardCues.state);
    }

    get look() {
        const { record } = this.props;
        const { model } = this.env.owlboardCues;
        const isOwn = toRaw(record.model) === model && !model.useSampleModel;
        const cues = isOwn && currentCues(record, this.state);
        const chips = cues ? chipsOf(cues) : [];
        return cues && chips.length
            ? { chips, color: cues.color, tooltip: tooltipOf(cues, chips) }
            : null;
    }
}
