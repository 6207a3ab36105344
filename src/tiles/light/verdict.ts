import { _t } from "@web/core/l10n/translation";

export interface Thresholds {
    amber?: number;
    red?: number;
    good?: "down" | "up";
}

export interface Verdict {
    tone: "good" | "fair" | "bad";
    icon: string;
    label: string;
}

/** Amber includes both thresholds. There is no verdict without them, or without a figure. */
export function verdictOf(value: unknown, { amber, red, good }: Thresholds): Verdict | undefined {
    if (typeof value !== "number" || amber === undefined || red === undefined) {
        return undefined;
    }
    const worse = good === "up" ? -1 : 1;
    if (value * worse > red * worse) {
        return { tone: "bad", icon: "fa-times", label: _t("Needs action") };
    }
    return value * worse >= amber * worse
        ? { tone: "fair", icon: "fa-exclamation", label: _t("Keep an eye on it") }
        : { tone: "good", icon: "fa-check", label: _t("All is well") };
}
