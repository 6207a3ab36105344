// Generated from src/loader/wall_action.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const WALL_TAG = "owlboard_wall";
export const WALL_PATH = "owlboard-wall";
export const WALL_SCREEN = "web_owlboard.WallScreen";
export class WallAction extends Component {
  static template = xml(_a || (_a = __template(['\n        <t t-component="this.screen" params="this.props.action.params ?? {}" publish="this.props.updateActionState"/>'])));
  static props = { ...standardActionServiceProps };
  static path = WALL_PATH;
  static target = "fullscreen";
  static displayName = _t("Wall");
  setup() {
    onWillStart(async () => {
      this.screen = await lazyComponent(WALL_SCREEN);
    });
  }
}
registry.category("actions").add(WALL_TAG, WallAction);
