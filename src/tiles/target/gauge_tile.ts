import { _t } from "@web/core/l10n/translation";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";
import { arc, FAIR_FROM, GOOD_FROM } from "@web_owlboard/core/attainment";
import { targetForm, TargetTile } from "./target_tile";

const BANDS = [
    { tone: "bad", from: 0, to: FAIR_FROM },
    { tone: "fair", from: FAIR_FROM, to: GOOD_FROM },
    { tone: "good", from: GOOD_FROM, to: 100 },
];

export class GaugeTile extends TargetTile {
    static template = "web_owlboard.GaugeTile";

    readonly arc = arc;

    get bands() {
        return BANDS.map(({ tone, from, to }) => ({
            tone,
            path: this.arc(96, from + 0.4, to - 0.4),
        }));
    }
}

tileKinds.add("gauge", {
    component: GaugeTile,
    label: _t("Gauge"),
    icon: "fa-tachometer",
    size: { w: 3, h: 4 },
    skeleton: "disc",
    queries: readOnServer("gauge", "target"),
    form: targetForm,
});
