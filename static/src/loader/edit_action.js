// Generated from src/loader/edit_action.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { editComponent } from "@web_owlboard/loader/lazy_component";
import { toLocation } from "@web_owlboard/loader/location";
export const EDIT_SCREEN = "web_owlboard.EditScreen";
export class EditAction extends Component {
  static template = xml(_a || (_a = __template(['<t t-component="this.screen" boardId="this.boardId" className="this.props.className"/>'])));
  static props = { ...standardActionServiceProps };
  static displayName = _t("Edit");
  setup() {
    this.props.updateActionState({ resId: this.boardId });
    onWillStart(() => editComponent(EDIT_SCREEN));
  }
  get boardId() {
    return toLocation(this.props.action.params).resId;
  }
  get screen() {
    return registry.category("lazy_components").get(EDIT_SCREEN, void 0);
  }
}
registry.category("actions").add("owlboard_edit", EditAction);
