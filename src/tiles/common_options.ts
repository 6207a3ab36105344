import { _t } from "@web/core/l10n/translation";
import type { FigureFacts, OptionField, TileForm } from "./form";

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

/** For a kind with rows, which compares only if it is asked to. */
export const CHANGE: OptionField = {
    name: "compare",
    type: "boolean",
    label: _t("Change since the earlier period"),
};

/** The options of `CHANGE` that do not apply. */
export function withoutComparison({ options }: { options: object }, { isDated }: FigureFacts) {
    if (!isDated) {
        return ["compare", "good"];
    }
    return "compare" in options && options.compare ? [] : ["good"];
}

export const TIME_FORMATS: [string, string][] = [
    ["days", _t("Days")],
    ["hours", _t("Hours")],
    ["minutes", _t("Minutes")],
];

export const FORMULA_FORMAT: OptionField = {
    name: "format",
    type: "choice",
    label: _t("Shown as"),
    choices: [
        ["auto", _t("A number or an amount")],
        ["percent", _t("A percentage")],
        ...TIME_FORMATS,
    ],
    default: "auto",
};

/** For a kind of one figure, which may be a formula over its own query and further ones. */
export const OVER_FORMULA = {
    options: [
        {
            name: "calculation",
            type: "text",
            label: _t("Formula"),
            help: _t("Optional. The figure above is a, and you can add others, as in: a / b"),
        },
        { name: "inputs", type: "queries", label: _t("Other figures"), taken: "a" },
        FORMULA_FORMAT,
    ],
    hidden: ({ options }) => ("calculation" in options ? [] : ["inputs", "format"]),
} satisfies Omit<TileForm, "source">;

/** The editor asks it only for an indicator that has targets. */
export const PACE: OptionField = {
    name: "pace",
    type: "boolean",
    label: _t("Show its target"),
    default: true,
};
