import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { boardActions } from "../actions";
import { AskDialog } from "./ask_dialog";

// A phone has no keys to open the command palette with.
boardActions.add(
    "ask",
    {
        label: _t("Ask a question"),
        icon: "fa-search",
        isAvailable: () => true,
        run: ({ services }) =>
            services.dialog.add(AskDialog as unknown as typeof Component, { text: "" }),
    },
    { sequence: 1 },
);
