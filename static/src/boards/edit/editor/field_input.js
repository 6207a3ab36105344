// Generated from src/boards/edit/editor/field_input.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { FieldSelector, GroupingSelector } from "@web_owlboard/boards/edit/editor/selectors";
export class FieldInput extends Component {
  static template = "web_owlboard.FieldInput";
  static props = {
    model: String,
    path: String,
    label: String,
    placeholder: String,
    accepts: Function,
    update: Function,
    isGrouping: { type: Boolean, optional: true }
  };
  get selector() {
    return this.props.isGrouping ? GroupingSelector : FieldSelector;
  }
  onKeydown(event) {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      const target = event.target;
      (target.querySelector(".fa-times") ?? target).click();
    }
  }
}
