import { _t } from "@web/core/l10n/translation";
import { readOnServer } from "../reading";
import { tileKinds } from "../registry";
import { targetForm, TargetTile } from "./target_tile";

export class ProgressTile extends TargetTile {
    static template = "web_owlboard.ProgressTile";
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
