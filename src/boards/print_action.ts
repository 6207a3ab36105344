import { _t } from "@web/core/l10n/translation";
import { boardActions } from "./actions";

boardActions.add(
    "print",
    {
        label: _t("Print"),
        icon: "fa-print",
        isAvailable: ({ model }) => Boolean(model.board?.tiles.length),
        run: () => window.print(),
    },
    { sequence: 30 },
);
