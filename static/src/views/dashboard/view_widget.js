// Generated from src/views/dashboard/view_widget.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a, _b;
import { Component, onError, useState, xml } from "@odoo/owl";
import { Widget } from "@web/views/widgets/widget";
import { failureMessage } from "@web_owlboard/core/failures";
import { attribute } from "@web_owlboard/views/dashboard/parts";
class ParsedWidget extends Component {
  static template = xml(_a || (_a = __template(['<Widget t-props="this.widgetProps"/>'])));
  static components = { Widget };
  static props = ["*"];
  get widgetProps() {
    const { node, resModel, domain, context, style } = this.props;
    const record = {
      ...{ resModel, domain, context, resId: false, isNew: true, data: {}, fields: {} },
      ...{ evalContext: context, evalContextWithVirtualIds: context }
    };
    const className = "o_owlboard_part ".concat(attribute(node, "class"));
    const widgetInfo = Widget.parseWidgetNode(node);
    return { name: attribute(node, "name"), widgetInfo, record, className, style };
  }
}
export class ViewWidget extends Component {
  static template = xml(_b || (_b = __template(['\n        <div t-if="this.state.failure" class="o_owlboard_part alert alert-warning m-0" role="note" t-att-style="this.props.style" t-out="this.state.failure"/>\n        <ParsedWidget t-else="" t-props="this.props"/>'])));
  static components = { ParsedWidget };
  static props = ["node", "resModel", "domain", "context", "style"];
  setup() {
    this.state = useState({ failure: "" });
    onError((error) => {
      const name = attribute(this.props.node, "name");
      this.state.failure = "".concat(name, ": ").concat(failureMessage(error.cause ?? error));
    });
  }
}
