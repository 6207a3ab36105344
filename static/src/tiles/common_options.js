// Generated from src/tiles/common_options.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
export const ONE_NUMBER = {
  measure: "number",
  groupings: { min: 0, max: 0 },
  limit: false
};
export function groupedSource(min, max, likely) {
  return { measure: "number", groupings: { min, max, likely }, limit: true };
}
export const AUTO_INTERVAL = {
  name: "auto_interval",
  type: "boolean",
  label: _t("Interval to suit the period")
};
export const GOOD_DIRECTION = {
  name: "good",
  type: "choice",
  label: _t("A rise is"),
  choices: [
    ["up", _t("Good")],
    ["down", _t("Bad")],
    ["neither", _t("Neither")]
  ],
  default: "up"
};
export const COMPARE = {
  name: "compare",
  type: "boolean",
  label: _t("Compare with an earlier period"),
  default: true
};
export const CHANGE = {
  name: "compare",
  type: "boolean",
  label: _t("Change since the earlier period")
};
export function withoutComparison({ options }, { isDated }) {
  if (!isDated) {
    return ["compare", "good"];
  }
  return "compare" in options && options.compare ? [] : ["good"];
}
export const TIME_FORMATS = [
  ["days", _t("Days")],
  ["hours", _t("Hours")],
  ["minutes", _t("Minutes")]
];
export const FORMULA_FORMAT = {
  name: "format",
  type: "choice",
  label: _t("Shown as"),
  choices: [
    ["auto", _t("A number or an amount")],
    ["percent", _t("A percentage")],
    ...TIME_FORMATS
  ],
  default: "auto"
};
export const OVER_FORMULA = {
  options: [
    {
      name: "calculation",
      type: "text",
      label: _t("Formula"),
      help: _t("Optional. The figure above is a, and you can add others, as in: a / b")
    },
    { name: "inputs", type: "queries", label: _t("Other figures"), taken: "a" },
    FORMULA_FORMAT
  ],
  hidden: ({ options }) => "calculation" in options ? [] : ["inputs", "format"]
};
export const PACE = {
  name: "pace",
  type: "boolean",
  label: _t("Show its target"),
  default: true
};
