import { _t } from "@web/core/l10n/translation";
import { isOffered, UNITS } from "@web_owlboard/core/calendar";
import { ALL_TIME, periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { stepLabel } from "@web_owlboard/indicators/suggestions";
import type { Choices } from "./choice";

const PERIODS = [
    ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
    ...["last_12_weeks", "last_12_months", "last_4_quarters", "last_5_years"],
    ...UNITS.filter((unit) => unit !== "day").flatMap((unit) => [
        `this_${unit}`,
        `${unit}_to_date`,
        `last_${unit}`,
    ]),
    ...["tomorrow", "next_7_days", "next_30_days", "next_week", "next_month", "next_quarter"],
    ...["next_year", "next_fiscal_quarter", "next_fiscal_year"],
    ALL_TIME,
];

/** With the present one, even if it is not usually offered. */
export function periodChoices(present: string, usual = PERIODS): Choices {
    return [...new Set([...usual.filter(isOffered), present])]
        .flatMap((text) => periodFromText(text) ?? [])
        .map((period) => [periodToText(period), periodLabel(period)]);
}

export const AUTOMATIC = "auto";

/** Only the date that the period is on can have its step follow the period. */
export function stepChoices(isOwnDate: boolean, present?: string): Choices {
    const steps: Choices = UNITS.filter((it) => isOffered(it) || it === present).map((step) => [
        step,
        stepLabel(step) ?? step,
    ]);
    return isOwnDate ? [[AUTOMATIC, _t("To suit the period")], ...steps] : steps;
}
