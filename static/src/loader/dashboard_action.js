// Generated from src/loader/dashboard_action.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { lastLocation, opensFromUrl, PATH, requestedLocation, restoredLocation } from "@web_owlboard/loader/location";
export const SCREEN = "web_owlboard.BoardScreen";
export class DashboardAction extends Component {
  static template = xml(_a || (_a = __template(['<t t-component="this.screen" t-props="this.screenProps"/>'])));
  static props = { ...standardActionServiceProps };
  // No `path`: Odoo would give it to other apps' actions too, and a reload would leave the app.
  static displayName = _t("Dashboards");
  setup() {
    const { className, state, updateActionState } = this.props;
    const location = state ? restoredLocation(state) : requestedLocation(this.props);
    const firstAnswer = useService("orm").call("owlboard.board", "read_dashboard", [
      location.resId ?? lastLocation().resId ?? false
    ]);
    const fromUrl = !state && opensFromUrl(this.props);
    this.screenProps = { className, state, updateActionState, location, fromUrl, firstAnswer };
    void Promise.allSettled([firstAnswer, loadBundle("web.chartjs_lib")]);
    onWillStart(async () => {
      if (!this.screen) {
        await loadBundle("web_owlboard.assets_lazy");
      }
    });
  }
  get screen() {
    return registry.category("lazy_components").get(SCREEN, void 0);
  }
}
registry.category("actions").add(PATH, DashboardAction);
