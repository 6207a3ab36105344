import { toRaw, useState } from "@odoo/owl";
import { deepCopy, deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "../core/failures";
import { ruleProblem } from "./form_rules";
import type { FieldRules } from "./form_rules";

export interface FormOptions<Values> {
    initial: Values;
    rules?: { [Name in keyof Values]?: FieldRules<Values> };
    onSubmit(values: Values): unknown;
}

export interface Form<Values> {
    values: Values;
    errors: { [Name in keyof Values]?: string };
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

export function useForm<Values extends object>(options: FormOptions<Values>): Form<Values> {
    const rules: NonNullable<typeof options.rules> = options.rules ?? {};
    const copy = (values: Values) => deepCopy(values) as Values;
    let lastChecks = new Map<keyof Values, object>();

    async function checkField(name: keyof Values): Promise<boolean> {
        const { check, ...others } = rules[name] ?? {};
        const token = {};
        lastChecks.set(name, token);
        let problem = ruleProblem(form.values[name], others);
        try {
            problem ??= await check?.(form.values[name] as never, copy(form.values));
        } catch (error) {
            problem = failureMessage(error);
        }
        if (lastChecks.get(name) === token) {
            Reflect.deleteProperty(form.errors, name);
            Object.assign(form.errors, problem && { [name]: problem });
        }
        return !problem;
    }

    const form: Form<Values> & { saved: Values } = useState({
        values: copy(options.initial),
        saved: copy(options.initial),
        errors: {},
        submitError: "",
        submitting: false,
        get dirty() {
            return !deepEqual(this.values, this.saved);
        },
        set(name, value) {
            form.values[name] = value;
            lastChecks.delete(name);
            if (form.errors[name]) {
                void checkField(name);
            }
        },
        async validate(name) {
            const names = name ? [name] : (Object.keys(rules) as (keyof Values)[]);
            return (await Promise.all(names.map(checkField))).every(Boolean);
        },
        async submit() {
            if (toRaw(form).submitting) {
                return false;
            }
            // What is typed meanwhile has not been checked, and stays unsaved.
            const values = copy(form.values);
            Object.assign(form, { submitting: true, submitError: "" });
            try {
                const isValid = await form.validate();
                if (isValid) {
                    const { saved } = toRaw(form);
                    await options.onSubmit(copy(values));
                    // Unless `onSubmit` has reset the form.
                    form.saved = toRaw(form).saved === saved ? values : form.saved;
                }
                return isValid;
            } catch (error) {
                form.submitError = failureMessage(error);
                return false;
            } finally {
                form.submitting = false;
            }
        },
        reset(values = form.saved) {
            lastChecks = new Map();
            Object.assign(form, { values: copy(values), saved: copy(values) });
            Object.assign(form, { errors: {}, submitError: "" });
        },
    });
    return form;
}
