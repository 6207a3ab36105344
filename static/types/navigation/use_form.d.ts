// Generated from src/navigation/use_form.ts by build.mjs. Do not edit.
import type { FieldRules } from "./form_rules";
export interface FormOptions<Values> {
    initial: Values;
    rules?: {
        [Name in keyof Values]?: FieldRules<Values>;
    };
    /** Gets numbers and dates as the server takes them, whatever the format they were typed in. */
    onSubmit(values: Values): unknown;
}
export interface Form<Values> {
    values: Values;
    errors: {
        [Name in keyof Values]?: string;
    };
    /** Why `onSubmit` failed. */
    submitError: string;
    readonly dirty: boolean;
    submitting: boolean;
    /** A field that shows an error is checked again. */
    set<Name extends keyof Values>(name: Name, value: Values[Name]): void;
    /** Checks one field, or all. */
    validate(name?: keyof Values): Promise<boolean>;
    /** Resolves to whether the values were valid and `onSubmit` took them. */
    submit(): Promise<boolean>;
    /** Returns to the values last submitted, or starts from others. */
    reset(values?: Values): void;
}
export declare function useForm<Values extends object>(options: FormOptions<Values>): Form<Values>;
