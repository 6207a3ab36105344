import { deserializeDate, formatDate } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { isEmail } from "@web/core/utils/strings";
import { readDate, readNumber } from "./form_values";

export interface FieldRules<Values = Record<string, unknown>> {
    required?: boolean;
    type?: "number" | "integer" | "email" | "url" | "date";
    minLength?: number;
    maxLength?: number;
    /** Numbers, or for a date its text, such as `2024-02-29`. */
    min?: number | string;
    max?: number | string;
    /** Runs once the others pass. Gives a message, or nothing if all is well. */
    check?: (value: never, values: Values) => Promise<string | undefined> | string | undefined;
}

/** The most that an Integer field holds. */
const MOST = 2 ** 31 - 1;

interface Reading {
    /** As the server takes it. */
    value: unknown;
    /** The first rule that it breaks, `check` aside. An empty value breaks `required` alone. */
    problem?: string;
}

/** `given` is the value that the program itself put in the field. */
export function readField(
    value: unknown,
    rules: Omit<FieldRules, "check"> = {},
    given?: unknown,
): Reading {
    const { required, minLength = 0, maxLength = Infinity } = rules;
    const type = rules.type ?? ((rules.min ?? rules.max) === undefined ? undefined : "number");
    const isWhole = type === "integer";
    const { min = isWhole ? -MOST - 1 : NaN, max = isWhole ? MOST : NaN } = rules;
    const text = String(value ?? "").trim();
    if (!text || value === false) {
        const problem = required ? _t("This field is required.") : undefined;
        return { value: type && typeof value === "string" ? text : value, problem };
    }
    const { length } = Array.isArray(value) ? value : [...text];
    let size: number | string = NaN;
    let problem;
    if (type === "date") {
        value = size = readDate(text);
        problem = !size && _t("Enter a date.");
    } else if (isWhole || type === "number") {
        // A program's `1.125` is no Spanish thousand.
        const isProgrammed = typeof value === "number" || (!isWhole && value === given);
        size = (isProgrammed && Number(text)) || readNumber(text, isWhole);
        problem =
            !(isWhole ? Number.isSafeInteger(size) : Number.isFinite(size)) &&
            (isWhole ? _t("Enter a whole number.") : _t("Enter a number."));
        if (typeof given === "number" || typeof value === "number") {
            value = size;
        } else {
            // Plain text keeps its zeros.
            value = /^[\d.]+$/.test(text) && Number(text) === size ? text : String(size);
        }
    } else if (type === "email") {
        problem = !isEmail(text) && _t("Enter an email address.");
    } else if (type === "url") {
        problem = !(/^https?:/i.test(text) && URL.canParse(text)) && _t("Enter a web address.");
    }
    const format = (limit: number | string) =>
        type === "date"
            ? formatDate(deserializeDate(String(limit)))
            : String(limit).replace(".", localization.decimalPoint);
    problem ||=
        (length < minLength && _t("The length must be at least %s.", minLength)) ||
        (length > maxLength && _t("The length must be at most %s.", maxLength)) ||
        (size < min && _t("The lowest value is %s.", format(min))) ||
        (size > max && _t("The highest value is %s.", format(max))) ||
        undefined;
    return { value, problem };
}

registry.category("owlboard_forms").add("readField", readField);
