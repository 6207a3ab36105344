// Generated from src/widgets/options.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
const TESTS = {
  field: (value) => typeof value === "string" || value === false,
  string: (value) => typeof value === "string",
  number: (value) => typeof value === "number",
  boolean: (value) => typeof value === "boolean",
  list: Array.isArray,
  domain: (value) => typeof value === "string" || Array.isArray(value),
  dict: (value) => value instanceof Object && !Array.isArray(value),
  any: () => true
};
function wrongValue(name, value) {
  return _t("The option “%(name)s” cannot be %(value)s.", { name, value: JSON.stringify(value) });
}
export function optionProblem(options, known, required = []) {
  for (const [name, value] of Object.entries(options)) {
    const info = known.find((item) => item.name === name);
    if (!info) {
      const names = known.map((item) => item.name).join(", ");
      return names ? _t("Unknown option “%(name)s”. There are: %(names)s.", { name, names }) : _t("Unknown option “%s”. This widget has none.", name);
    }
    if (!TESTS[info.type](value)) {
      return wrongValue(name, value);
    }
  }
  const missing = required.find((name) => !options[name]);
  return missing ? _t("The option “%s” is missing.", missing) : "";
}
export function fieldProblem(record, name, types) {
  const type = record.fields[name]?.type ?? "";
  return types.includes(type) ? "" : _t("This widget needs a field of type %(types)s, but “%(name)s” is of type %(type)s.", {
    types: formatList(types, { style: "or" }),
    name,
    type
  });
}
export function periodProblem({ period }) {
  const isSound = period === void 0 || period && periodFromText(periodToText(period));
  return isSound ? "" : wrongValue("period", period);
}
export class WidgetProblem extends Component {
  static template = xml(_a || (_a = __template(['\n        <span class="o_owlboard_widget_problem d-inline-block mw-100 small text-danger align-bottom" tabindex="0"\n              t-att-aria-label="this.props.message" t-att-data-tooltip="this.props.message">\n            <i class="fa fa-exclamation-circle me-1" aria-hidden="true"/><t t-out="this.props.message"/>\n        </span>'])));
  static props = { message: [String, Object] };
}
