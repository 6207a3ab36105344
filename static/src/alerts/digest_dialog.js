// Generated from src/alerts/digest_dialog.ts by build.mjs. Do not edit.
import { useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { MultiRecordSelector } from "@web/core/record_selectors/multi_record_selector";
import { user } from "@web/core/user";
import { boardActions } from "@web_owlboard/boards/actions";
import { comparisonLabel } from "@web_owlboard/core/comparisons";
import { ScopedDialog } from "@web_owlboard/alerts/scoped_dialog";
const DIGEST = "owlboard.digest";
class DigestDialog extends ScopedDialog {
  static template = "web_owlboard.DigestDialog";
  static props = ["board", "scope", "close"];
  static components = { ...ScopedDialog.components, MultiRecordSelector };
  others = [
    ["share", "=", false],
    ["id", "!=", user.userId]
  ];
  setup() {
    super.setup();
    const { digest, colleagues } = this.props.board;
    const others = colleagues?.user_ids ?? [];
    this.frequency = digest || colleagues?.frequency || "daily";
    this.recipients = useState({ me: Boolean(digest) || !others.length, others });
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
      ["monthly", _t("On the first morning of each month")],
      [false, _t("Never")]
    ];
  }
  save() {
    const { frequency, recipients, scopeArguments } = this;
    const { id, colleagues } = this.props.board;
    const others = frequency ? recipients.others : [];
    const { orm } = this.env.services;
    return this.saveWith(async () => {
      if (others.length || colleagues?.user_ids.length) {
        await orm.call(
          DIGEST,
          "subscribe_colleagues",
          [id, others, frequency],
          scopeArguments
        );
      }
      await orm.call(DIGEST, "subscribe", [id, recipients.me && frequency], scopeArguments);
    });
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
