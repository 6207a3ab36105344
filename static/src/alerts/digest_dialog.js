// Generated from src/alerts/digest_dialog.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "@web_owlboard/boards/actions";
import { SubscriptionDialog } from "@web_owlboard/alerts/subscription_dialog";
class DigestDialog extends SubscriptionDialog {
  static template = "web_owlboard.DigestDialog";
  static props = ["board", "close"];
  setup() {
    super.setup();
    this.frequency = this.props.board.digest || "daily";
  }
  get choices() {
    return [
      ["daily", _t("Every morning")],
      ["weekly", _t("On the first morning of each week")],
      [false, _t("Never")]
    ];
  }
  save() {
    return this.call("owlboard.digest", "subscribe", [this.props.board.id, this.frequency]);
  }
}
boardActions.add(
  "digest",
  {
    label: _t("Send me a digest"),
    icon: "fa-envelope-o",
    isAvailable: ({ model }) => Boolean(model.board?.tiles.length || model.board?.digest),
    run: ({ model, services }) => services.dialog.add(DigestDialog, {
      board: model.board
    })
  },
  { sequence: 25 }
);
