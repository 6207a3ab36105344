// Generated from src/navigation/form_rules.ts by build.mjs. Do not edit.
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
/** The first rule that a value breaks, `check` aside. An empty value breaks `required` alone. */
export declare function ruleProblem(value: unknown, rules: Omit<FieldRules, "check">): string | undefined;
