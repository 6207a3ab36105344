import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatToFit, formatValue, isRatio } from "@web_owlboard/core/format";
import { periodLabel } from "@web_owlboard/core/periods";
import { elapsedRows } from "@web_owlboard/core/series";
import { COMPARE, GOOD_DIRECTION, ONE_NUMBER } from "../common_options";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { dailySeries } from "../daily_series";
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

    get value() {
        const { main } = this.props.figures;
        return { text: formatToFit(main.value, main), exact: formatValue(main.value, main) };
    }

    get comparison() {
        const { main } = this.props.figures;
        const { value, previous, previous_period, previous_domain } = main;
        if (!previous_period || typeof value !== "number" || typeof previous === "string") {
            return null;
        }
        const period = periodLabel(previous_period);
        return {
            ...describeChange(value, previous, this.props.tile.options.good ?? "up", isRatio(main)),
            previous:
                previous === null ? _t("none before") : _t("vs %s", formatToFit(previous, main)),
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

tileKinds.add(
    "kpi",
    {
        component: KpiTile,
        label: _t("Key figure"),
        icon: "fa-hashtag",
        size: { w: 3, h: 2 },
        skeleton: "figure",
        queries: readOnServer("kpi", "trend"),
        form: {
            source: { ...ONE_NUMBER, measure: "any" },
            options: [
                GOOD_DIRECTION,
                COMPARE,
                { name: "sparkline", type: "boolean", label: _t("Draw the trend"), default: true },
            ],
        },
    },
    { sequence: 1 },
);
