// Generated from src/loader/targets_action.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const TARGETS_SCREEN = "web_owlboard.TargetsScreen";
export class TargetsAction extends Component {
  static template = xml(_a || (_a = __template(['<t t-component="this.screen" t-props="this.props"/>'])));
  static props = { ...standardActionServiceProps };
  setup() {
    onWillStart(async () => {
      this.screen = await lazyComponent(TARGETS_SCREEN);
    });
  }
}
registry.category("actions").add("owlboard_targets", TargetsAction);
