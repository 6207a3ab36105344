// Generated from src/loader/definition_field.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { editComponent } from "@web_owlboard/loader/lazy_component";
export const DEFINITION_FIELD = "web_owlboard.DefinitionField";
class LazyDefinitionField extends Component {
  static template = xml(_a || (_a = __template(['<t t-component="this.field" t-props="this.props"/>'])));
  static props = ["*"];
  setup() {
    onWillStart(async () => {
      this.field = await editComponent(DEFINITION_FIELD);
    });
  }
}
registry.category("fields").add("owlboard_indicator_definition", {
  component: LazyDefinitionField,
  supportedTypes: ["json"],
  isEmpty: () => false
});
