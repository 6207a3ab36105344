// Generated from src/navigation/use_form.ts by build.mjs. Do not edit.
import { onWillStart, toRaw, useState } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";
import { deepCopy, deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
const lazy = registry.category("owlboard_forms");
const reader = () => lazy.get("readField", null);
const loadRules = () => loadBundle("web_owlboard.assets_forms");
export function useForm(options) {
  const rules = options.rules ?? {};
  const copy = (values) => deepCopy(values);
  let lastChecks = /* @__PURE__ */ new Map();
  let given = copy(options.initial);
  const names = Object.keys(rules);
  const read = (name, typed) => reader()(typed[name], rules[name], given[name]);
  onWillStart(() => reader() ?? loadRules().catch(() => {
  }));
  function serverValues(typed) {
    const values = copy(typed);
    for (const name of names) {
      const { value, problem } = read(name, values);
      if (!problem && name in values) {
        values[name] = value;
      }
    }
    return values;
  }
  async function checkField(name) {
    const token = {};
    lastChecks.set(name, token);
    const reading = read(name, form.values);
    let { problem } = reading;
    try {
      problem ??= await rules[name]?.check?.(
        reading.value,
        serverValues(form.values)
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
        void form.validate(name);
      }
    },
    async validate(name) {
      if (!reader()) {
        await loadRules();
      }
      return (await Promise.all((name ? [name] : names).map(checkField))).every(Boolean);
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
          await options.onSubmit(serverValues(values));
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
      lastChecks = /* @__PURE__ */ new Map();
      Object.assign(form, { values: copy(values), saved: copy(values) });
      Object.assign(form, { errors: {}, submitError: "" });
    }
  });
  return form;
}
