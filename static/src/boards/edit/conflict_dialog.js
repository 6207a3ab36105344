// Generated from src/boards/edit/conflict_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { MultiRecordSelector } from "@web/core/record_selectors/multi_record_selector";
import { comparisonName } from "@web_owlboard/core/comparisons";
import { periodLabel } from "@web_owlboard/core/periods";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settled } from "@web_owlboard/boards/edit/arrange";
export class ConflictDialog extends Component {
  static template = "web_owlboard.ConflictDialog";
  static components = { Dialog, MultiRecordSelector, TileFrame };
  static props = {
    conflicts: Array,
    mine: Object,
    theirs: Object,
    scope: Object,
    confirm: Function,
    close: Function
  };
  setup() {
    this.choices = useState({});
  }
  get title() {
    return _t("Someone else changed this board");
  }
  get isSettled() {
    return this.props.conflicts.every(({ id }) => this.choices[id]);
  }
  subject(conflict) {
    if (conflict.about === "board") {
      return {
        name: _t("The board's name"),
        period: _t("The default period"),
        compare: _t("What the board compares with"),
        group_ids: _t("Who the board is shared with"),
        layout: _t("The places and sizes of tiles")
      }[conflict.id];
    }
    const name = (conflict.mine ?? conflict.theirs)?.name;
    return conflict.about === "name" ? _t("The title of “%s”", name) : _t("The tile “%s”", name);
  }
  version(conflict, side) {
    if (conflict.about === "board") {
      const { name, period, compare, group_ids: groupIds, tiles } = this.props[side];
      return {
        name: { text: name },
        period: { text: periodLabel(period) },
        compare: { text: comparisonName(compare) },
        group_ids: groupIds.length ? { groupIds } : { text: _t("Only me") },
        layout: { layout: settled(tiles) }
      }[conflict.id];
    }
    const tile = conflict[side];
    if (!tile) {
      return { text: _t("Removed") };
    }
    return conflict.about === "name" ? { text: tile.name } : { tile };
  }
  confirm() {
    this.props.confirm({ ...this.choices });
    this.props.close();
  }
}
