import { _t } from "@web/core/l10n/translation";
import { COMPARE, FORMULA_FORMAT, GOOD_DIRECTION } from "../common_options";
import { KpiTile } from "../kpi/kpi_tile";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";

tileKinds.add("formula", {
    component: KpiTile,
    label: _t("Formula"),
    icon: "fa-calculator",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: readOnServer("formula"),
    form: {
        source: false,
        options: [
            { name: "queries", type: "queries", label: _t("Figures"), required: true },
            {
                name: "formula",
                type: "text",
                label: _t("Formula"),
                help: _t("Use the names above with + - * / and parentheses, such as: a / b"),
                required: true,
            },
            FORMULA_FORMAT,
            GOOD_DIRECTION,
            COMPARE,
        ],
    },
});
