import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatToFit, formatValue } from "@web_owlboard/core/format";
import { periodLabel } from "@web_owlboard/core/periods";
import { elapsedRows } from "@web_owlboard/core/series";
import type { Query, Unit } from "@web_owlboard/core/types";
import { COMPARE, GOOD_DIRECTION, ONE_NUMBER } from "../common_options";
import { inScope, overTime, ownQuery, totalOf } from "../queries";
import { tileKinds, tileProps } from "../registry";
import type { Scope, Tile, TileProps } from "../registry";
import { dailySeries } from "./daily_series";
import { describeChange } from "./change";
import type { GoodDirection } from "./change";
import { Sparkline } from "@web_owlboard/core/sparkline";

interface Options {
    good?: GoodDirection;
    compare?: boolean;
    sparkline?: boolean;
}

export class KpiTile extends Component<TileProps<Options>> {
    static template = "web_owlboard.KpiTile";
    static components = { Sparkline };
    static props = tileProps;

    get unit(): Unit {
        return this.props.figures.main;
    }

    get value() {
        const { value } = this.props.figures.main;
        return { text: formatToFit(value, this.unit), exact: formatValue(value, this.unit) };
    }

    get comparison() {
        const { unit } = this;
        const { value, previous, previous_period, previous_domain } = this.props.figures.main;
        if (!previous_period || typeof value !== "number" || typeof previous === "string") {
            return null;
        }
        const period = periodLabel(previous_period);
        return {
            ...describeChange(value, previous, this.props.tile.options.good ?? "up", unit.isRatio),
            previous:
                previous === null ? _t("none before") : _t("vs %s", formatToFit(previous, unit)),
            period,
            open: () => this.props.openRecords(previous_domain ?? [], period),
        };
    }

    /** In place of a comparison, unless it would repeat the figure. */
    get caption(): string {
        const { count, value } = this.props.figures.main;
        if (value === count && (this.props.tile.query?.measure ?? "__count") === "__count") {
            return "";
        }
        if (count <= 1) {
            return count ? _t("1 record") : _t("No records");
        }
        const measure = { type: "integer", label: "", digits: 0 } as const;
        return _t("%s records", formatValue(count, { measure, currency_id: false }));
    }

    get trend(): (number | null)[] {
        const { trend, main } = this.props.figures;
        const { history } = this.props.tile;
        if (history && !trend) {
            return dailySeries(history, main.value);
        }
        const rows = trend?.count ? elapsedRows(trend).filter(({ keys }) => keys[0]) : [];
        return rows.map(({ value }) => (typeof value === "number" ? value : null));
    }
}

function queries(tile: Tile<Options>, scope: Scope): Record<string, Query> {
    const query = inScope(ownQuery(tile), scope);
    const total = totalOf(query);
    const { compare = true, sparkline = true } = tile.options;
    const comparison = compare && query.period && { compare: query.compare ?? "previous_period" };
    const trend = sparkline && query.date_field && { ...total, groupby: [overTime(query)] };
    return { main: { ...total, ...comparison }, ...(trend && { trend }) };
}

tileKinds.add("kpi", {
    component: KpiTile,
    label: _t("Key figure"),
    icon: "fa-hashtag",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries,
    form: {
        source: { ...ONE_NUMBER, measure: "any" },
        options: [
            GOOD_DIRECTION,
            COMPARE,
            { name: "sparkline", type: "boolean", label: _t("Draw the trend"), default: true },
        ],
    },
});
