import { _t } from "@web/core/l10n/translation";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";
import { targetForm, TargetTile } from "./target_tile";

export class ProgressTile extends TargetTile {
    static template = "web_owlboard.ProgressTile";

    /** The figure shares its line with the target, which is in smaller type. */
    get characters(): number {
        return Math.max(
            14,
            this.valueText.length + (this.attainment ? this.targetText.length : 0) * 0.7,
        );
    }
}

tileKinds.add("progress", {
    component: ProgressTile,
    label: _t("Progress bar"),
    icon: "fa-tasks",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: readOnServer("progress", "target"),
    form: targetForm,
});
