import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatShort, formatToFit } from "@web_owlboard/core/format";
import type { Value } from "@web_owlboard/core/types";
import { ONE_NUMBER, OVER_FORMULA } from "../common_options";
import { asNumber, VERDICT_ICONS } from "../figures";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

interface Thresholds {
    amber?: number;
    red?: number;
    good?: "down" | "up";
}

export class LightTile extends Component<TileProps<Thresholds>> {
    static template = "web_owlboard.LightTile";
    static props = tileProps;

    get verdict() {
        const { value, tile } = this.props.figures.main;
        const verdict = asNumber(value) === null ? undefined : tile?.verdict;
        return verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
    }

    private format(value: Value): string {
        const { main } = this.props.figures;
        const { amber, red } = this.props.tile.options;
        return formatToFit(value, main, [main.value, amber, red]);
    }

    get text(): string {
        return this.format(this.props.figures.main.value);
    }

    get scale(): string {
        const { amber, red, good } = this.props.tile.options;
        if (amber === undefined || red === undefined) {
            return _t("Set its two thresholds.");
        }
        const areRound = [amber, red].every((it) => /^-?\d{1,3}(000)+$|^0$/.test(`${it}`));
        const shown = (it: number) =>
            areRound ? formatShort(it, this.props.figures.main) : this.format(it);
        const limits = { amber: shown(amber), red: shown(red) };
        return good === "up"
            ? _t("Amber at %(amber)s, red below %(red)s", limits)
            : _t("Amber at %(amber)s, red above %(red)s", limits);
    }
}

tileKinds.add("light", {
    component: LightTile,
    label: _t("Traffic light"),
    icon: "fa-lightbulb-o",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: readOnServer("light"),
    form: {
        source: ONE_NUMBER,
        hidden: OVER_FORMULA.hidden,
        options: [
            ...OVER_FORMULA.options,
            {
                name: "good",
                type: "choice",
                label: _t("Best when"),
                choices: [
                    ["down", _t("Low")],
                    ["up", _t("High")],
                ],
                default: "down",
            },
            {
                name: "amber",
                type: "number",
                label: _t("Amber at"),
                required: true,
                isInUnit: true,
            },
            {
                name: "red",
                type: "number",
                label: _t("Red beyond"),
                required: true,
                isInUnit: true,
            },
        ],
    },
});
