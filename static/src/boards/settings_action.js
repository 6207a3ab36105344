// Generated from src/boards/settings_action.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "@web_owlboard/boards/actions";
boardActions.add(
  "settings",
  {
    label: _t("Settings and sharing"),
    icon: "fa-share-alt",
    isAvailable: ({ model }) => Boolean(model.board?.can_edit),
    run: ({ model, services }) => services.action.doAction({
      type: "ir.actions.act_window",
      res_model: "owlboard.board",
      res_id: model.board?.id,
      views: [[false, "form"]]
    })
  },
  { sequence: 10 }
);
