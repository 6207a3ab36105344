import { _t } from "@web/core/l10n/translation";
import type { OptionField, TileForm } from "./form";

type Source = Exclude<TileForm["source"], false>;

export const ONE_NUMBER: Source = {
    measure: "number",
    groupings: { min: 0, max: 0 },
    limit: false,
};

export function groupedSource(min: 1 | 2, max: 1 | 2, likely?: "time" | "stages"): Source {
    return { measure: "number", groupings: { min, max, likely }, limit: true };
}

export const AUTO_INTERVAL: OptionField = {
    name: "auto_interval",
    type: "boolean",
    label: _t("Interval to suit the period"),
};

export const GOOD_DIRECTION: OptionField = {
    name: "good",
    type: "choice",
    label: _t("A rise is"),
    choices: [
        ["up", _t("Good")],
        ["down", _t("Bad")],
        ["neither", _t("Neither")],
    ],
    default: "up",
};

export const COMPARE: OptionField = {
    name: "compare",
    type: "boolean",
    label: _t("Compare with an earlier period"),
    default: true,
};
