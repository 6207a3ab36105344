// Generated from src/alerts/alert_dialog.ts by build.mjs. Do not edit.
import { useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus } from "@web/core/utils/hooks";
import { formatFloat } from "@web/views/fields/formatters";
import { parseFloat } from "@web/views/fields/parsers";
import { formatValue, isRatio } from "@web_owlboard/core/format";
import { tileActions } from "@web_owlboard/tiles/actions";
import { SubscriptionDialog } from "@web_owlboard/alerts/subscription_dialog";
class AlertDialog extends SubscriptionDialog {
  static template = "web_owlboard.AlertDialog";
  static props = ["tile", "figure?", "close"];
  setup() {
    super.setup();
    const { condition = "above", threshold } = this.props.tile.alert ?? {};
    const shown = threshold === void 0 ? false : threshold * this.scale;
    const text = formatFloat(shown, { digits: [16, 6], trailingZeros: false });
    this.state = useState({ condition, text });
    useAutofocus();
  }
  get scale() {
    const { tile, figure } = this.props;
    return (figure ? isRatio(figure) : tile.alert?.is_ratio) ? 100 : 1;
  }
  get title() {
    return _t("Alert: %s", this.props.tile.name);
  }
  get present() {
    const { figure } = this.props;
    const text = figure && formatValue(figure.value, figure);
    return text ? _t("The tile shows %s.", text) : "";
  }
  save() {
    const { condition, text } = this.state;
    let threshold;
    try {
      threshold = text.trim() ? parseFloat(text) / this.scale : null;
    } catch {
      threshold = null;
    }
    return this.call("owlboard.alert", "set_alert", [this.props.tile.id, condition, threshold]);
  }
  remove() {
    return this.call("owlboard.alert", "set_alert", [this.props.tile.id, false]);
  }
}
tileActions.add(
  "alert",
  {
    label: ({ tile }) => tile.alert ? _t("Change my alert") : _t("Alert me"),
    icon: "fa-bell-o",
    isAvailable: ({ tile, figures }) => Boolean(
      tile.alert ?? (tile.id && figures?.main && typeof figures.main.value !== "string")
    ),
    run: ({ tile, figures, services }) => services.dialog.add(AlertDialog, {
      tile,
      figure: figures?.main
    })
  },
  { sequence: 70 }
);
