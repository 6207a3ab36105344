import { onWillStart, toRaw, useState } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";
import { deepCopy, deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "../core/failures";
import type { FieldRules, readField } from "./form_rules";

export interface FormOptions<Values> {
    initial: Values;
    rules?: { [Name in keyof Values]?: FieldRules<Values> };
    /** Gets numbers and dates as the server takes them, whatever the format they were typed in. */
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

// The rules have a bundle of their own, since most of Odoo's pages have no such form.
const lazy = registry.category("owlboard_forms");
const reader = () => lazy.get("readField", null) as typeof readField;
const loadRules = () => loadBundle("web_owlboard.assets_forms");

export function useForm<Values extends object>(options: FormOptions<Values>): Form<Values> {
    const rules: NonNullable<typeof options.rules> = options.rules ?? {};
    const copy = (values: Values) => deepCopy(values) as Values;
    let lastChecks = new Map<keyof Values, object>();
    let given = copy(options.initial);
    const names = Object.keys(rules) as (keyof Values)[];
    const read = (name: keyof Values, typed: Values) =>
        reader()(typed[name], rules[name], given[name]);
    // Without a connection the form still opens, and its first check tries again.
    onWillStart(() => reader() ?? loadRules().catch(() => {}));

    /** A field that breaks a rule stays as it was typed. */
    function serverValues(typed: Values): Values {
        const values = copy(typed);
        for (const name of names) {
            const { value, problem } = read(name, values);
            if (!problem && name in values) {
                values[name] = value as never;
            }
        }
        return values;
    }

    async function checkField(name: keyof Values): Promise<boolean> {
        const token = {};
        lastChecks.set(name, token);
        const reading = read(name, form.values);
        let { problem } = reading;
        try {
            problem ??= await rules[name]?.check?.(
                reading.value as never,
                serverValues(form.values),
            );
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
                void form.validate(name);
            }
        },
        async validate(name) {
            if (!reader()) {
                // Otherwise nothing is awaited, so that a broken rule shows at once.
                await loadRules();
            }
            return (await Promise.all((name ? [name] : names).map(checkField))).every(Boolean);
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
                    await options.onSubmit(serverValues(values));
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
        reset(others) {
            const values = others ?? form.saved;
            given = copy(others ?? given);
            lastChecks = new Map();
            Object.assign(form, { values: copy(values), saved: copy(values) });
            Object.assign(form, { errors: {}, submitError: "" });
        },
    });
    return form;
}
