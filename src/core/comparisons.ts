import { _t } from "@web/core/l10n/translation";
import { periodLabel } from "./periods";
import type { BoardComparison, Period } from "./types";

export const COMPARISONS = ["previous_period", "previous_year", "none"] as const;

export function comparisonFromText(text: string | undefined): BoardComparison | undefined {
    return COMPARISONS.find((name) => name === text);
}

/** As the answer to "Compare with". */
export function comparisonName(comparison: BoardComparison = "previous_period"): string {
    return {
        previous_period: _t("The period before"),
        previous_year: _t("Last year"),
        none: _t("Nothing"),
    }[comparison];
}

/** As it reads after a period. */
export function comparisonLabel(comparison: BoardComparison = "previous_period"): string {
    return {
        previous_period: _t("vs period before"),
        previous_year: _t("vs last year"),
        none: _t("No comparison"),
    }[comparison];
}

/** For a heading without controls. The usual comparison, and the lack of one, go without saying. */
export function periodWithComparison(scope: { period: Period; compare?: BoardComparison }): string {
    const period = periodLabel(scope.period);
    return scope.compare === "previous_year" ? _t("%s vs last year", period) : period;
}
