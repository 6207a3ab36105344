// Generated from src/views/dashboard/dashboard_controller.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillUpdateProps, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { useSetupAction } from "@web/search/action_hook";
import { useSearchBarToggler } from "@web/search/search_bar/search_bar_toggler";
import { activeFacets, hasFacet, toggleFacet } from "@web_owlboard/core/facets";
import { controllerName } from "@web_owlboard/loader/view_types";
import { viewParts } from "@web_owlboard/views/view_props";
import { useViewRoot } from "@web_owlboard/views/view_root_hook";
import { parseDashboard } from "@web_owlboard/views/dashboard/dashboard_arch";
import { DashboardRenderer } from "@web_owlboard/views/dashboard/dashboard_renderer";
const FAMILY = "owlboard_aggregate:";
export class DashboardController extends Component {
  static template = "web_owlboard.DashboardView";
  static components = { ...viewParts, DashboardRenderer };
  static props = ["*"];
  setup() {
    const { state, useSampleModel, globalState } = this.props;
    this.archInfo = markRaw(parseDashboard(this.props));
    this.state = useState({ selected: state?.selected ?? "", isSample: false });
    this.maySample = useSampleModel && globalState?.useSampleModel !== false;
    this.searchBarToggler = useSearchBarToggler();
    useSetupAction({
      rootRef: useViewRoot(),
      getLocalState: () => ({ selected: this.state.selected }),
      getGlobalState: () => this.props.useSampleModel ? { useSampleModel: this.state.isSample } : {}
    });
    onWillUpdateProps(() => {
      this.maySample = this.state.isSample = false;
    });
  }
  /** The engine takes no context, so a wish for archived records goes in the domain. */
  get domain() {
    const { domain, context, fields } = this.props;
    const wantsArchived = context.active_test === false && "active" in fields;
    return wantsArchived ? [...domain, ["active", "in", [true, false]]] : domain;
  }
  /** Removing an aggregate's facet unselects it. */
  get selected() {
    const { selected } = this.state;
    const click = this.archInfo.statistics.find(({ name }) => name === selected)?.click;
    return !click?.domain || hasFacet(this.env.searchModel, FAMILY + selected) ? selected : "";
  }
  select({ name, click }) {
    const { searchModel } = this.env;
    const isRepeat = name === this.selected;
    this.state.selected = isRepeat ? "" : name;
    for (const { groupId } of activeFacets(searchModel, FAMILY)) {
      searchModel.deactivateGroup(groupId);
    }
    if (click?.domain && !isRepeat) {
      toggleFacet(searchModel, {
        name: FAMILY + name,
        description: click.label,
        domain: click.domain
      });
    }
  }
  onEmpty() {
    this.state.isSample = this.maySample;
  }
}
registry.category("lazy_components").add(controllerName("dashboard"), DashboardController);
