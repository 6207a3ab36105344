import { Component } from "@odoo/owl";
import { deserializeDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { formatToFit, formatValue, isRatio, percentScale } from "@web_owlboard/core/format";
import { lastDayOf, periodLabel } from "@web_owlboard/core/periods";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { elapsedRows } from "@web_owlboard/core/series";
import type { GoodDirection, Query } from "@web_owlboard/core/types";
import { COMPARE, GOOD_DIRECTION, ONE_NUMBER, PACE } from "../common_options";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { dailySeries } from "../daily_series";
import { describeChange, earlierLabel } from "../change";
import { measuresOf } from "../figures";
import { paceWords } from "../pace";
import { leaderOf } from "./leader";
import { Sparkline } from "@web_owlboard/core/sparkline";

const CLOCK = { hour: "numeric", minute: "2-digit" } as const;

interface Options {
    good?: GoodDirection;
    compare?: boolean;
    sparkline?: boolean;
    top?: string;
}

export class KpiTile extends Component<TileProps<Options>> {
    static template = "web_owlboard.KpiTile";
    static components = { Sparkline };
    static props = tileProps;

    get value() {
        const { main } = this.props.figures;
        const text = formatToFit(main.value, main, [main.previous]);
        return { text, exact: formatValue(main.value, main) };
    }

    get leader() {
        const { tile, figures } = this.props;
        return tile.options.top ? leaderOf(tile.query, figures.main) : null;
    }

    get pace() {
        const { main } = this.props.figures;
        return paceWords(main, main);
    }

    /** The line under the figure is then the target's. */
    get hasChangeBeside(): boolean {
        return Boolean(this.pace && this.comparison);
    }

    get further() {
        const { tile, figures, openRecords } = this.props;
        return measuresOf(figures.main, tile.query)
            .slice(1)
            .map(({ title, total, unit, from }) => ({
                title,
                text: formatToFit(total, unit),
                open: () => openRecords((from ?? figures.main).domain, from && title, from),
            }));
    }

    get comparison() {
        const { main } = this.props.figures;
        const { value, previous, previous_period, previous_domain } = main;
        if (!previous_period || typeof value !== "number" || typeof previous === "string") {
            return null;
        }
        // A period that has not begun has not fallen.
        if (!main.count && main.period && main.today && main.period.from > main.today) {
            return null;
        }
        const before = main.is_balance ? lastDayOf(previous_period) : previous_period;
        const period = periodLabel(before);
        const time = main.previous_until && deserializeDateTime(main.previous_until);
        const dates = earlierLabel(main);
        const days = time
            ? _t("%(days)s by %(time)s", { days: dates, time: time.toLocaleString(CLOCK) })
            : dates;
        const good = this.props.tile.options.good ?? main.indicator?.good ?? "up";
        const versus = (text: string) => _t("vs %(days)s: %(value)s", { days, value: text });
        return {
            ...describeChange(value, previous, good, percentScale(main)),
            previous: versus(formatToFit(previous, main, [value])),
            exact: versus(formatValue(previous, main)),
            open: () => this.props.openRecords(previous_domain ?? [], period),
        };
    }

    /** In place of a comparison, unless it would repeat the figure. */
    get caption(): string {
        const { main } = this.props.figures;
        const { count, value, records, parts, query = this.props.tile.query } = main;
        const named = Object.entries(parts ?? {});
        // A lone part is the figure again, perhaps with the other sign.
        if (named[0] && named.length === 1) {
            return countOfRecords(named[0][1].count, named[0][1].records);
        }
        const [, ...names] = /^\s*(\w+)\s*\/\s*(\w+)\s*$/.exec(main.measure.label) ?? [];
        const [part, whole] = names.map((name) => parts?.[name]);
        if (part && whole && isRatio(main)) {
            const [value, target] = [part, whole].map((it) => formatToFit(it.value, it));
            return _t("%(value)s of %(target)s", { value, target });
        }
        if (parts) {
            return named
                .map(
                    ([key, it]) =>
                        `${it.indicator?.name ?? key}: ${formatToFit(it.value, it, [value])}`,
                )
                .join(" · ");
        }
        const { measure = "__count", model = "" } = (query ?? {}) as Query;
        const isCount = measure === "__count" && value === count;
        // How many lines an indicator rests on tells a manager nothing.
        const isOfLines = measure.endsWith("distinct") || model.endsWith(".line") || !records?.many;
        return isCount || (main.indicator && isOfLines) ? "" : countOfRecords(count, records);
    }

    get trend(): { values: (number | null)[]; incomplete?: boolean[] } {
        const { trend, main } = this.props.figures;
        const { history } = this.props.tile;
        if (history && !trend) {
            return { values: dailySeries(history, main.value) };
        }
        const rows = trend?.count ? elapsedRows(trend).filter(({ keys }) => keys[0]) : [];
        return {
            values: rows.map(({ value }) => (typeof value === "number" ? value : null)),
            incomplete: rows.map(({ days }) => Boolean(days)),
        };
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
                PACE,
                { name: "sparkline", type: "boolean", label: _t("Draw the trend"), default: true },
                { name: "top", type: "grouping", label: _t("Show"), none: _t("The figure") },
                { name: "measures", type: "figures", label: _t("Second figure"), most: 2 },
            ],
            hidden: ({ options }) =>
                "top" in options ? ["good", "compare", "sparkline", "measures", "pace"] : [],
        },
    },
    { sequence: 1 },
);
