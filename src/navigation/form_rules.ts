import { _t } from "@web/core/l10n/translation";
import { isEmail } from "@web/core/utils/strings";

export interface FieldRules<Values = Record<string, unknown>> {
    required?: boolean;
    type?: "number" | "integer" | "email" | "url" | "date";
    minLength?: number;
    maxLength?: number;
    /** Numbers, or for a date its text. */
    min?: number | string;
    max?: number | string;
    /** Runs once the others pass. Gives a message, or nothing if all is well. */
    check?: (value: never, values: Values) => Promise<string | undefined> | string | undefined;
}

function typeProblem(text: string, type: FieldRules["type"]): string | false {
    switch (type) {
        case "number":
            return !Number.isFinite(Number(text)) && _t("Enter a number.");
        case "integer":
            return !Number.isSafeInteger(Number(text)) && _t("Enter a whole number.");
        case "email":
            return !isEmail(text) && _t("Enter an email address.");
        case "url":
            return !(/^https?:/i.test(text) && URL.canParse(text)) && _t("Enter a web address.");
        case "date":
            return new Date(text).toJSON()?.slice(0, 10) !== text && _t("Enter a date.");
        default:
            return false;
    }
}

/** The first rule that a value breaks, `check` aside. An empty value breaks `required` alone. */
export function ruleProblem(value: unknown, rules: Omit<FieldRules, "check">): string | undefined {
    const { required, type, minLength = 0, maxLength = Infinity, min, max } = rules;
    const text = String(value ?? "").trim();
    if (!text || value === false) {
        return required ? _t("This field is required.") : undefined;
    }
    const { length } = Array.isArray(value) ? value : [...text];
    const size = type === "date" ? text : Number(text);
    const hasRange = min !== undefined || max !== undefined;
    return (
        typeProblem(text, type ?? (hasRange ? "number" : undefined)) ||
        (length < minLength && _t("The length must be at least %s.", minLength)) ||
        (length > maxLength && _t("The length must be at most %s.", maxLength)) ||
        (min !== undefined && size < min && _t("The lowest value is %s.", min)) ||
        (max !== undefined && size > max && _t("The highest value is %s.", max)) ||
        undefined
    );
}
