// Generated from src/widgets/link/link_field.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useInputField } from "@web/views/fields/input_field_hook";
import { Link } from "@web_owlboard/navigation";
import { resolve } from "@web_owlboard/navigation/targets";
import { LINK_OPTIONS, LINKABLE, widgetComponents } from "@web_owlboard/widgets/declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
export class LinkField extends Component {
  static template = "web_owlboard.LinkField";
  static components = { Link, WidgetProblem };
  static props = ["record", "name", "options", "text?", "*"];
  setup() {
    useInputField({ getValue: () => String(this.value || "") });
  }
  get value() {
    const { record, name } = this.props;
    return record.data[name];
  }
  get isEditable() {
    return !this.props.readonly && this.props.record.fields[this.props.name]?.type === "char";
  }
  targetOf(key) {
    const { record, name, options } = this.props;
    const { relation } = record.fields[name];
    if (options.route) {
      return {
        name: String(options.route),
        params: { [String(options.param ?? name)]: key }
      };
    }
    if (typeof key === "number") {
      return { resModel: relation ?? record.resModel, resId: key };
    }
    return /^\s*([\w+.-]+:(?!\d+(\/|$))|[/#])/.test(key) ? key : "https://".concat(key.trim());
  }
  get link() {
    const { value } = this;
    const { record, name: field, options, text = options.text } = this.props;
    const problem = fieldProblem(record, field, LINKABLE) || optionProblem(options, LINK_OPTIONS);
    if (problem || !value) {
      return { problem };
    }
    const [key, name] = typeof value === "object" ? [value.id, value.display_name] : [value];
    const to = this.targetOf(key);
    try {
      return { text: String(text ?? name ?? key), to: resolve(to).href && to };
    } catch (error) {
      return { problem: _t("The option “route” fails. %s", error.message) };
    }
  }
}
widgetComponents.add("LinkField", LinkField);
