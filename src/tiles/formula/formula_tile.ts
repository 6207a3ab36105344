import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { COMPARE, GOOD_DIRECTION } from "../common_options";
import { KpiTile } from "../kpi/kpi_tile";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";

export class FormulaTile extends KpiTile {
    get caption(): string {
        const { value, parts } = this.props.figures.main;
        const named = Object.entries(parts ?? {});
        // A lone part is the figure again, perhaps with the other sign.
        if (named[0] && named.length === 1) {
            return countOfRecords(named[0][1].count, named[0][1].records);
        }
        return named
            .map(([name, part]) => `${name}: ${formatToFit(part.value, part, [value])}`)
            .join(" · ");
    }
}

tileKinds.add("formula", {
    component: FormulaTile,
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
            {
                name: "format",
                type: "choice",
                label: _t("Shown as"),
                choices: [
                    ["auto", _t("A number or an amount")],
                    ["percent", _t("A percentage")],
                ],
                default: "auto",
            },
            GOOD_DIRECTION,
            COMPARE,
        ],
    },
});
