import { _t } from "@web/core/l10n/translation";
import { tileKinds } from "../registry";
import { targetForm, targetQueries, TargetTile } from "./target_tile";

export class ProgressTile extends TargetTile {
    static template = "web_owlboard.ProgressTile";
}

tileKinds.add("progress", {
    component: ProgressTile,
    label: _t("Progress bar"),
    icon: "fa-tasks",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: targetQueries,
    form: targetForm,
});
