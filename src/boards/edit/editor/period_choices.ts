import { _t } from "@web/core/l10n/translation";
import { ALL_TIME, periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { stepLabel } from "@web_owlboard/indicators/suggestions";
import type { Choices } from "./choice";

const PERIODS = [
    ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
    ...["last_12_weeks", "last_12_months", "last_4_quarters", "last_5_years"],
    ...["week", "month", "quarter", "year", "fiscal_year"].flatMap((unit) => [
        `this_${unit}`,
        `${unit}_to_date`,
        `last_${unit}`,
    ]),
    ...["tomorrow", "next_7_days", "next_30_days", "next_week", "next_month", "next_quarter"],
    ALL_TIME,
];

/** With the present one, even if it is not usually offered. */
export function periodChoices(present: string, usual = PERIODS): Choices {
    return [...new Set([...usual, present])]
        .flatMap((text) => periodFromText(text) ?? [])
        .map((period) => [periodToText(period), periodLabel(period)]);
}

export const AUTOMATIC = "auto";

/** Only the date that the period is on can have its step follow the period. */
export function stepChoices(isOwnDate: boolean): Choices {
    const steps: Choices = ["day", "week", "month", "quarter", "year"].map((step) => [
        step,
        stepLabel(step) ?? step,
    ]);
    return isOwnDate ? [[AUTOMATIC, _t("To suit the period")], ...steps] : steps;
}
