// Generated from src/navigation/use_form.ts by build.mjs. Do not edit.
import { onWillStart, toRaw, useState } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";
import { deepCopy, deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
const lazy = registry.category("owlboard_forms");
const loadRules = () => lazy.contains("readField") || loadBundle("web_owlboard.assets_forms");
export function useForm(options) {
  const rules = options.rules ?? {};
  const copy = (values) => deepCopy(values);
  let lastChecks = /* @__PURE__ */ new Map();
  let given = copy(options.initial);
  const names = Object.keys(rules);
  const read = (name) => {
    const reader = lazy.get("readField", void 0);
    return reader(form.values[name], rules[name], given[name]);
  };
  onWillStart(loadRules);
  function serverValues() {
    const values = { ...form.values };
    for (const name of names) {
      const { value, problem } = read(name);
      values[name] = problem ? values[name] : value;
    }
    return copy(values);
  }
  async function checkField(name) {
    const token = {};
    lastChecks.set(name, token);
    let { problem } = read(name);
    try {
      const values = serverValues();
      problem ??= await rules[name]?.check?.(values[name], values);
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
      if (!lazy.contains("readField")) {
        await loadRules();
      }
      return (await Promise.all((name ? [name] : names).map(checkField))).every(Boolean);
    },
    async submit() {
      if (toRaw(form).submitting) {
        return false;
      }
      const values = copy(form.values);
      const sent = serverValues();
      Object.assign(form, { submitting: true, submitError: "" });
      try {
        const isValid = await form.validate();
        if (isValid) {
          const { saved } = toRaw(form);
          await options.onSubmit(sent);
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
