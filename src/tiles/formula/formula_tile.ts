import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import type { AnyQuery, Query, Unit } from "@web_owlboard/core/types";
import { COMPARE, GOOD_DIRECTION } from "../common_options";
import { KpiTile } from "../kpi/kpi_tile";
import { inScope, totalOf } from "../queries";
import { TileError, tileKinds } from "../registry";
import type { Scope, Tile } from "../registry";

interface Options {
    formula?: string;
    queries?: Record<string, Query>;
    format?: "auto" | "percent";
    compare?: boolean;
}

export class FormulaTile extends KpiTile {
    get unit(): Unit {
        const isRatio = (this.props.tile.options as Options).format === "percent";
        return { ...this.props.figures.main, isRatio };
    }

    get caption(): string {
        return Object.entries(this.props.figures.main.parts ?? {})
            .map(([name, part]) => `${name}: ${formatToFit(part.value, part)}`)
            .join(" · ");
    }
}

function queries({ options }: Tile<Options>, scope: Scope): Record<string, AnyQuery> {
    const { formula, compare = true } = options;
    const parts = Object.entries(options.queries ?? {}).map(
        ([name, query]) => [name, totalOf(inScope(query, scope))] as const,
    );
    if (!formula || !parts.length) {
        throw new TileError(_t("This tile needs a formula and its figures."));
    }
    const compares = compare && parts.every(([, query]) => query.period);
    const comparison = compares && { compare: "previous_period" as const };
    const compared = parts.map(([name, query]) => [name, { ...query, ...comparison }] as const);
    return { main: { formula, queries: Object.fromEntries(compared) } };
}

tileKinds.add("formula", {
    component: FormulaTile,
    label: _t("Formula"),
    icon: "fa-calculator",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries,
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
