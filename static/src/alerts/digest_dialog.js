// Generated from src/alerts/digest_dialog.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "@web_owlboard/boards/actions";
import { comparisonLabel } from "@web_owlboard/core/comparisons";
import { ScopedDialog } from "@web_owlboard/alerts/scoped_dialog";
class DigestDialog extends ScopedDialog {
  static template = "web_owlboard.DigestDialog";
  static props = ["board", "scope", "close"];
  setup() {
    super.setup();
    this.frequency = this.props.board.digest || "daily";
  }
  get settings() {
    return this.props.board.digest_settings;
  }
  describe(scope) {
    const compare = scope.compare ?? this.props.board.compare;
    return "".concat(super.describe(scope), " · ").concat(comparisonLabel(compare));
  }
  get choices() {
    return [
      ["daily", _t("Every morning")],
      ["weekly", _t("On the first morning of each week")],
      [false, _t("Never")]
    ];
  }
  save() {
    const values = [this.props.board.id, this.frequency];
    return this.call("owlboard.digest", "subscribe", values, this.scopeArguments);
  }
}
boardActions.add(
  "digest",
  {
    label: _t("Send me a digest"),
    icon: "fa-envelope-o",
    isAvailable: ({ model }) => Boolean(model.board?.tiles.length || model.board?.digest),
    run: ({ model, services }) => services.dialog.add(DigestDialog, {
      board: model.board,
      scope: model.scope
    })
  },
  { sequence: 25 }
);
