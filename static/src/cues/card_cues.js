// Generated from src/cues/card_cues.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { cardSays } from "@web_owlboard/cues/card_arch";
import { currentCues, loadedCues } from "@web_owlboard/cues/view_cues_hook";
const UNDO_MS = 8e3;
export class CardCues extends Component {
  static template = "web_owlboard.CardCues";
  static props = ["*"];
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
    const chips = cues.chips.filter(
      (chip) => card ? !cardSays(card, record, cues, chip.name) : chip.color || chip.name === "reply"
    );
    return (cues.color || chips.length) && { ...cues, chips };
  }
  async markAnswered({ awaited_message_id: messageId }, { target }) {
    const { record } = this.props;
    const { orm, notification } = this.env.services;
    const mark = async (value) => {
      const replaces = loadedCues(record);
      const args = [record.resModel, record.resId, messageId, value];
      const cues = await orm.call("owlboard.cues", "mark_answered", args);
      this.state.newer[record.id] = { replaces, cues };
    };
    target.closest("[tabindex]")?.focus();
    await mark(true);
    const undo = () => {
      close();
      void mark(false);
    };
    const close = notification.add(_t("Marked as answered, for your colleagues too."), {
      type: "success",
      autocloseDelay: UNDO_MS,
      buttons: [{ name: _t("Undo"), onClick: undo }]
    });
  }
}
registry.category("fields").add("owlboard_cue", {
  component: CardCues,
  displayName: _t("Cue"),
  fieldDependencies: [{ name: "owlboard_cues", type: "json" }],
  listViewWidth: [130, 220]
});
