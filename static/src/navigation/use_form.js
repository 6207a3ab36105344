// Generated from src/navigation/use_form.ts by build.mjs. Do not edit.
import { toRaw, useState } from "@odoo/owl";
import { deepCopy, deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
import { ruleProblem } from "@web_owlboard/navigation/form_rules";
export function useForm(options) {
  const rules = options.rules ?? {};
  const copy = (values) => deepCopy(values);
  let lastChecks = /* @__PURE__ */ new Map();
  async function checkField(name) {
    const { check, ...others } = rules[name] ?? {};
    const token = {};
    lastChecks.set(name, token);
    let problem = ruleProblem(form.values[name], others);
    try {
      problem ??= await check?.(form.values[name], copy(form.values));
    } catch (error) {
      problem = failureMessage(error);
    }
    if (lastChecks.get(name) === token) {
      Reflect.deleteProperty(form.errors, name);
      Object.assign(form.errors, problem && { [name]: problem });
    }
    return !problem;
  }
  const form = useState({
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
      const names = name ? [name] : Object.keys(rules);
      return (await Promise.all(names.map(checkField))).every(Boolean);
    },
    async submit() {
      if (toRaw(form).submitting) {
        return false;
      }
      const values = copy(form.values);
      Object.assign(form, { submitting: true, submitError: "" });
      try {
        const isValid = await form.validate();
        if (isValid) {
          const { saved } = toRaw(form);
          await options.onSubmit(copy(values));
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
      lastChecks = /* @__PURE__ */ new Map();
      Object.assign(form, { values: copy(values), saved: copy(values) });
      Object.assign(form, { errors: {}, submitError: "" });
    }
  });
  return form;
}
