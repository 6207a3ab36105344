// Generated from src/tiles/target/target_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { useService } from "@web/core/utils/hooks";
import { formatToFit } from "@web_owlboard/core/format";
import { ONE_NUMBER, OVER_FORMULA } from "@web_owlboard/tiles/common_options";
import { asNumber } from "@web_owlboard/tiles/figures";
import { tileProps } from "@web_owlboard/tiles/registry";
import { attainment } from "@web_owlboard/core/attainment";
export const targetForm = {
  source: ONE_NUMBER,
  options: [
    ...OVER_FORMULA.options,
    { name: "target", type: "target", label: _t("Target"), required: true }
  ],
  hidden: OVER_FORMULA.hidden
};
export class TargetTile extends Component {
  static props = tileProps;
  setup() {
    this.action = useService("action");
  }
  get target() {
    const { target } = this.props.tile.options;
    const value = typeof target === "number" ? target : asNumber(this.props.figures.target?.value);
    return value !== null && value > 0 ? value : null;
  }
  get attainment() {
    const value = asNumber(this.props.figures.main.value);
    return value === null || this.target === null ? null : attainment(value, this.target);
  }
  get valueText() {
    const { main } = this.props.figures;
    return formatToFit(main.value, main, [this.target]);
  }
  get targetText() {
    const { figures, tile } = this.props;
    if (this.target !== null) {
      const { main, target = main } = figures;
      return _t("of %s", formatToFit(this.target, target, [main.value]));
    }
    if (!figures.target) {
      return _t("No target. Add one to this tile's options.");
    }
    if (!tile.options.target_action) {
      return _t("Nothing to measure against yet.");
    }
    return this.canSetTarget ? _t("No target yet.") : _t("An administrator can set the %s in Settings.", figures.target.measure.label);
  }
  get canSetTarget() {
    return this.target === null && user.isSystem && !!this.props.tile.options.target_action;
  }
  open() {
    this.props.openRecords(this.props.figures.main.domain);
  }
  setTarget() {
    void this.action.doAction(this.props.tile.options.target_action ?? "");
  }
}
