import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { useService } from "@web/core/utils/hooks";
import { formatToFit } from "@web_owlboard/core/format";
import type { Query } from "@web_owlboard/core/types";
import { ONE_NUMBER, OVER_FORMULA } from "../common_options";
import type { TileForm } from "../form";
import { asNumber } from "../figures";
import { paceWords } from "../pace";
import { tileProps } from "../registry";
import type { TileProps } from "../registry";
import { attainment } from "@web_owlboard/core/attainment";
import type { Attainment } from "@web_owlboard/core/attainment";

interface Options {
    target?: number | Partial<Query>;
    /** The external id of the action in which administrators set the target. */
    target_action?: string;
}

export const targetForm: TileForm = {
    source: ONE_NUMBER,
    options: [
        ...OVER_FORMULA.options,
        { name: "target", type: "target", label: _t("Target"), required: true },
    ],
    hidden: OVER_FORMULA.hidden,
};

/** What gauges and progress bars share: a figure, and a target that may not be set. */
export class TargetTile extends Component<TileProps<Options>> {
    static props = tileProps;

    declare action: ReturnType<typeof useService<"action">>;

    setup() {
        this.action = useService("action");
    }

    get target(): number | null {
        const { target } = this.props.tile.options;
        const { main, target: other } = this.props.figures;
        const value = typeof target === "number" ? target : asNumber(other?.value ?? main.target);
        return value !== null && value > 0 ? value : null;
    }

    get attainment(): (Omit<Attainment, "tone"> & { tone: string }) | null {
        const value = asNumber(this.props.figures.main.value);
        if (value === null || this.target === null) {
            return null;
        }
        const { pace } = this;
        const reached = attainment(value, this.target);
        if (this.isPartOfCompany) {
            return { ...reached, tone: "neutral", verdict: _t("Of the company's target") };
        }
        // A target that covers only some of the days gets no verdict.
        return this.isOfIndicator
            ? { ...reached, tone: pace?.tone ?? "neutral", verdict: pace?.verdict ?? "" }
            : reached;
    }

    get isOfIndicator(): boolean {
        return "target" in this.props.figures.main;
    }

    /** One seller or a filter's records, against a setting of the company. */
    get isPartOfCompany(): boolean {
        const { main, target } = this.props.figures;
        const query = target?.asked?.query;
        if (!query || !("model" in query) || query.model !== "res.company") {
            return false;
        }
        const reached = target.asked?.filters?.flat() ?? [];
        const isFiltered = main.asked?.filters?.flat().some((at) => !reached.includes(at));
        return Boolean(main.is_limited) || Boolean(isFiltered);
    }

    get pace() {
        const { main } = this.props.figures;
        return paceWords(main, main);
    }

    /** Where the figure should stand by the end of today, in percent of the target. */
    get due(): number | null {
        const { expected } = this.props.figures.main;
        return this.pace?.outlook && expected && this.target
            ? (100 * expected) / this.target
            : null;
    }

    get valueText(): string {
        const { main } = this.props.figures;
        return formatToFit(main.value, main, [this.target]);
    }

    get targetText(): string {
        const { figures, tile } = this.props;
        if (this.target !== null) {
            const { main, target = main } = figures;
            return _t("of %s", formatToFit(this.target, target, [main.value]));
        }
        if (this.isOfIndicator) {
            return figures.main.target_note ? "" : _t("No target for this period.");
        }
        if (!figures.target) {
            return _t("No target. Add one to this tile's options.");
        }
        if (!tile.options.target_action) {
            return _t("Nothing to measure against yet.");
        }
        if (this.isFilteredAway) {
            return _t("No target matches this filter.");
        }
        return this.canSetTarget
            ? _t("No target yet.")
            : _t("An administrator can set the %s in Settings.", figures.target.measure.label);
    }

    /** A filter has left none of the records that hold the target, which may well be set. */
    private get isFilteredAway(): boolean {
        const { target } = this.props.figures;
        return !target?.count && Boolean(target?.asked?.filters?.flat().length);
    }

    get canSetTarget(): boolean {
        const isUnset = this.target === null && !this.isFilteredAway;
        return isUnset && user.isSystem && !!this.props.tile.options.target_action;
    }

    open() {
        this.props.openRecords(this.props.figures.main.domain);
    }

    setTarget() {
        void this.action.doAction(this.props.tile.options.target_action ?? "");
    }
}
