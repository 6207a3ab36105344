import { useState } from "@odoo/owl";
import type { Component } from "@odoo/owl";
import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus } from "@web/core/utils/hooks";
import { formatFloat, formatFloatTime } from "@web/views/fields/formatters";
import { parseFloat, parseFloatTime } from "@web/views/fields/parsers";
import { formatValue, isRatio, timeUnitName } from "@web_owlboard/core/format";
import type { Figure, Period } from "@web_owlboard/core/types";
import { tileActions } from "@web_owlboard/tiles/actions";
import { missedFilters } from "@web_owlboard/tiles/explore/missed_filters";
import { plainQueries } from "@web_owlboard/tiles/reading";
import type { Tile } from "@web_owlboard/tiles/registry";
import { ScopedDialog } from "./scoped_dialog";

class AlertDialog extends ScopedDialog<{ tile: Tile; figure?: Figure }> {
    static template = "web_owlboard.AlertDialog";
    static props = ["tile", "figure?", "scope", "close"];

    declare state: { condition: string; watch: string; text: string; eachGroup: boolean };

    setup() {
        super.setup();
        const {
            condition = "above",
            threshold,
            watch = "figure",
            each_group = false,
        } = this.props.tile.alert ?? {};
        this.state = useState({ condition, watch, text: "", eachGroup: each_group });
        const shown = threshold === undefined ? false : threshold * this.scale;
        this.state.text = this.isTime
            ? formatFloatTime(shown, { noLeadingZeroHour: true })
            : formatFloat(shown, { digits: [16, 6], trailingZeros: false });
        useAutofocus();
    }

    protected get settings() {
        return this.props.tile.alert;
    }

    /** A tile with a period of its own, or with no date, does not follow the board's. */
    protected periodText(period: Period): string {
        const { figure, tile } = this.props;
        const [query = tile.query] = plainQueries(figure?.asked?.query);
        if (query && !query.date_field) {
            return _t("As of now");
        }
        const isOwn = figure?.tile?.follows_period === false;
        return super.periodText(tile.query?.period ?? ((isOwn && query?.period) || period));
    }

    get missedFilters(): string {
        const { figure, scope } = this.props;
        return figure?.asked && !this.scoping.keepsSaved
            ? missedFilters([figure.asked], scope.filters ?? [])
            : "";
    }

    private get isShare(): boolean {
        return this.state.watch !== "figure";
    }

    get trigger(): string {
        return this.isShare ? `${this.state.watch} ${this.state.condition}` : this.state.condition;
    }

    get triggers(): [string, string][] {
        const { figure, tile } = this.props;
        const isPaced = [figure, ...(figure?.rows ?? [])].some(
            (it) => typeof it?.target === "number",
        );
        // Where less is better, "behind" would be read as too much.
        const below =
            figure?.indicator?.good === "down"
                ? _t("is under its pace by more than")
                : _t("is behind its pace by more than");
        const all: [string, string, unknown][] = [
            ["above", _t("goes above"), true],
            ["below", _t("goes below"), true],
            ["pace below", below, isPaced],
            ["pace above", _t("is over its pace by more than"), isPaced],
            ["change below", _t("is down on the earlier period by more than"), figure?.period],
            ["change above", _t("is up on the earlier period by more than"), figure?.period],
        ];
        return all
            .filter(([name, , applies]) => applies || name.startsWith(`${tile.alert?.watch} `))
            .map(([name, label]) => [name, label]);
    }

    setTrigger(trigger: string) {
        const [condition = "", watch = "figure"] = trigger.split(" ").reverse();
        // An amount is no percentage.
        const text = this.isShare === (watch !== "figure") ? this.state.text : "";
        Object.assign(this.state, { condition, watch, text });
    }

    /** Such as "Salesperson". Empty if the tile has no groups other than those of time. */
    get groups(): string {
        const { figure, tile } = this.props;
        const levels = tile.query?.groupby ? (figure?.levels ?? []) : [];
        return levels
            .flatMap((it) => (it.granularity && !it.granularity.includes("(") ? [] : it.label))
            .join(" / ");
    }

    get eachGroupLabel(): string {
        return _t("Watch each %s, and name those that cross", this.groups || _t("group"));
    }

    get isTime(): boolean {
        return (
            !this.isShare && ["hours", "minutes"].includes(this.props.figure?.measure.unit || "")
        );
    }

    get suffix(): string {
        const { figure } = this.props;
        const { unit } = figure?.measure ?? {};
        if (this.scale > 1 || unit === "percent") {
            return "%";
        }
        return (
            timeUnitName(unit) ||
            (figure?.currency_id && getCurrency(figure.currency_id)?.symbol) ||
            ""
        );
    }

    /** Only a figure with a period starts low and grows. */
    get canWait(): boolean {
        const { figure } = this.props;
        return (
            (this.isShare || this.state.condition === "below") &&
            (this.scoping.keepsSaved || Boolean(figure?.period))
        );
    }

    get scale(): number {
        const { tile, figure } = this.props;
        return this.isShare || (figure ? isRatio(figure) : tile.alert?.is_ratio) ? 100 : 1;
    }

    get title(): string {
        return _t("Alert: %s", this.props.tile.name);
    }

    get present(): string {
        const { figure } = this.props;
        const text = figure && formatValue(figure.value, figure);
        return text && !this.scoping.keepsSaved ? _t("The tile shows %s.", text) : "";
    }

    save() {
        const { condition, text, watch, eachGroup } = this.state;
        let threshold;
        try {
            threshold = text.trim()
                ? (this.isTime ? parseFloatTime : parseFloat)(text.trim()) / this.scale
                : null;
        } catch {
            threshold = null; // which the server refuses in words
        }
        const values = [this.props.tile.id, condition, threshold];
        return this.call("owlboard.alert", "set_alert", values, {
            ...this.scopeArguments,
            watch,
            each_group: eachGroup,
        });
    }

    remove() {
        return this.call("owlboard.alert", "set_alert", [this.props.tile.id, false]);
    }
}

tileActions.add(
    "alert",
    {
        label: ({ tile }) => (tile.alert ? _t("Change my alert") : _t("Alert me")),
        icon: "fa-bell-o",
        isAvailable: ({ tile, figures }) =>
            Boolean(
                tile.alert ?? (tile.id && figures?.main && typeof figures.main.value !== "string"),
            ),
        run: ({ tile, scope, figures, services }) =>
            services.dialog.add(AlertDialog as unknown as typeof Component, {
                tile,
                scope,
                figure: figures?.main,
            }),
    },
    { sequence: 70 },
);
