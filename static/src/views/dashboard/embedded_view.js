// Generated from src/views/dashboard/embedded_view.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onError, onMounted, onWillUpdateProps, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { session } from "@web/session";
import { View } from "@web/views/view";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { failureMessage } from "@web_owlboard/core/failures";
export class EmbeddedView extends Component {
  static template = xml(_a || (_a = __template(['\n        <div t-if="this.state.failure" class="alert alert-warning m-0" role="note" t-out="this.state.failure"/>\n        <div t-elif="this.isInstalled" class="o_owlboard_embedded" t-att-data-type="this.props.type">\n            <View t-if="this.state.isMounted" t-props="this.viewProps"/>\n            <button t-if="this.listAllLabel" class="o_owlboard_list_all btn btn-link" t-on-click="() => this.listAll()" t-out="this.listAllLabel"/>\n        </div>\n        <div t-else="" class="alert alert-info m-0" role="note" t-out="this.notice"/>'])));
  static components = { View };
  static props = ["type", "viewRef", "resModel", "domain", "context", "measure", "isSample"];
  setup() {
    this.drillDown = useDrillDown();
    this.action = useService("action");
    this.state = useState({ isMounted: false, failure: "" });
    onMounted(() => this.state.isMounted = true);
    onError((error) => this.state.failure = failureMessage(error.cause ?? error));
    onWillUpdateProps(({ domain }) => {
      if (JSON.stringify(domain) !== JSON.stringify(this.props.domain)) {
        this.state.failure = "";
      }
    });
  }
  get isInstalled() {
    return this.props.type in session.view_info;
  }
  get notice() {
    return _t("The %s view is not installed.", this.props.type);
  }
  /** Without a control panel, these have no pager. */
  get listAllLabel() {
    return ["list", "kanban"].includes(this.props.type) ? _t("List all") : "";
  }
  listAll() {
    const { resModel: model, domain } = this.props;
    return this.drillDown({ name: _t("Records"), model, domain });
  }
  get viewProps() {
    const { type, viewRef, resModel, domain, context, measure, isSample } = this.props;
    const opening = this.env.config.views.filter(
      ([, other]) => ["list", "form"].includes(other) && other !== type
    );
    return {
      resModel,
      type,
      domain,
      views: [[false, type], [false, "search"], ...opening],
      context: {
        ...context,
        ...viewRef && { ["".concat(type, "_view_ref")]: viewRef },
        ...measure && { graph_measure: measure, pivot_measures: [measure] }
      },
      display: { controlPanel: false, searchPanel: false },
      useSampleModel: isSample,
      selectRecord: (resId) => this.openRecord(resId),
      ...type === "list" && { allowSelectors: false }
    };
  }
  openRecord(resId) {
    const form = this.env.config.views.find(([, type]) => type === "form");
    return this.action.doAction({
      type: "ir.actions.act_window",
      res_model: this.props.resModel,
      res_id: resId,
      views: [form ?? [false, "form"]]
    });
  }
}
