// Generated from src/cues/card_cues.ts by build.mjs. Do not edit.
import { Component, toRaw, useState } from "@odoo/owl";
import { currentCues } from "@web_owlboard/cues/view_cues_hook";
import { chipsOf, tooltipOf } from "@web_owlboard/cues/wording";
export class CardCues extends Component {
  static template = "web_owlboard.CardCues";
  static props = { record: Object };
  setup() {
    this.state = useState(this.env.owlboardCues.state);
  }
  get look() {
    const { record } = this.props;
    const { model } = this.env.owlboardCues;
    const isOwn = toRaw(record.model) === model && !model.useSampleModel;
    const cues = isOwn && currentCues(record, this.state);
    const chips = cues ? chipsOf(cues) : [];
    return cues && chips.length ? { chips, color: cues.color, tooltip: tooltipOf(cues, chips) } : null;
  }
}
