// Generated from src/boards/ask/ask_dialog.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillDestroy, onWillStart, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { offerToAdd } from "@web_owlboard/boards/from_view/adding";
import { PeriodPicker } from "@web_owlboard/boards/period_picker";
import { loadOffers, OWN_DATE } from "@web_owlboard/core/indicators";
import { ASK_DIALOG } from "@web_owlboard/loader/ask_command";
import { sizeOf } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { AskBox } from "@web_owlboard/indicators/ask_box";
import { Question, tileOf } from "@web_owlboard/indicators/question";
import { isOverTime } from "@web_owlboard/indicators/suggestions";
export class AskDialog extends Component {
  static template = "web_owlboard.AskDialog";
  static components = { AskBox, Dialog, PeriodPicker, TileFrame };
  static props = { text: String, close: Function };
  offers = [];
  sizeOf = sizeOf;
  setup() {
    const orm = useService("orm");
    this.state = useState({ tile: null, scope: markRaw({ period: "this_year" }) });
    this.question = useState(
      new Question(orm, (answer) => {
        const tile = answer && tileOf(answer);
        this.state.tile = tile && markRaw(tile);
      })
    );
    onWillStart(async () => {
      this.question.type(this.props.text);
      [this.offers] = await Promise.all([loadOffers(orm), this.question.settled()]);
    });
    onWillDestroy(() => this.question.drop());
  }
  /** The question has named none, and its figure needs one. */
  get asksPeriod() {
    const { query, offer } = this.question.answer ?? {};
    return !query?.period && Boolean(offer?.follows_period || query?.groupby?.some(isOverTime));
  }
  setPeriod(period) {
    this.state.scope = markRaw({ period });
  }
  /** The tile goes on showing what was on screen, unless the user lets it follow its board. */
  async add() {
    await this.question.settled();
    const { tile, scope } = this.state;
    if (tile) {
      const query = this.asksPeriod ? { ...tile.query, period: scope.period } : tile.query;
      const dateField = this.asksPeriod ? { name: OWN_DATE, label: "" } : null;
      const offered = { tile: { ...tile, query }, dateField, leftOut: [] };
      await offerToAdd(this.env.services, offered, this.props.close);
    }
  }
}
registry.category("lazy_components").add(ASK_DIALOG, AskDialog);
