// Generated from src/widgets/options.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
const TESTS = {
  field: (value) => typeof value === "string" || value === false,
  string: (value) => typeof value === "string",
  number: (value) => typeof value === "number",
  boolean: (value) => typeof value === "boolean",
  list: Array.isArray,
  domain: (value) => typeof value === "string" || Array.isArray(value)
};
export function optionProblem(options, known, required = []) {
  for (const [name, value] of Object.entries(options)) {
    const info = known.find((item) => item.name === name);
    if (!info) {
      const names = known.map((item) => item.name).join(", ");
      return names ? _t("Unknown option “%(name)s”. There are: %(names)s.", { name, names }) : _t("Unknown option “%s”. This widget has none.", name);
    }
    if (!TESTS[info.type](value)) {
      return _t("The option “%(name)s” cannot be %(value)s.", {
        name,
        value: JSON.stringify(value)
      });
    }
  }
  const missing = required.find((name) => !options[name]);
  return missing ? _t("The option “%s” is missing.", missing) : "";
}
export class WidgetProblem extends Component {
  static template = xml(_a || (_a = __template(['\n        <span class="o_owlboard_widget_problem d-inline-block mw-100 small text-danger align-bottom" tabindex="0"\n              t-att-aria-label="this.props.message" t-att-data-tooltip="this.props.message">\n            <i class="fa fa-exclamation-circle me-1" aria-hidden="true"/><t t-out="this.props.message"/>\n        </span>'])));
  static props = { message: [String, Object] };
}
