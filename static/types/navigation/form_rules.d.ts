// Generated from src/navigation/form_rules.ts by build.mjs. Do not edit.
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
interface Reading {
    /** As the server takes it. */
    value: unknown;
    /** The first rule that it breaks, `check` aside. An empty value breaks `required` alone. */
    problem?: string;
}
/** `given` is the value that the program itself put in the field. */
export declare function readField(value: unknown, rules?: Omit<FieldRules, "check">, given?: unknown): Reading;
export {};
