// Generated from src/boards/ask/ask_action.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "@web_owlboard/boards/actions";
import { AskDialog } from "@web_owlboard/boards/ask/ask_dialog";
boardActions.add(
  "ask",
  {
    label: _t("Ask a question"),
    icon: "fa-search",
    isAvailable: () => true,
    run: ({ services }) => services.dialog.add(AskDialog, { text: "" })
  },
  { sequence: 1 }
);
