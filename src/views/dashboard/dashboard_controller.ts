import { Component, markRaw, onWillUpdateProps, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { useSetupAction } from "@web/search/action_hook";
import { useSearchBarToggler } from "@web/search/search_bar/search_bar_toggler";
import { activeFacets, hasFacet, toggleFacet } from "@web_owlboard/core/facets";
import type { Domain } from "@web_owlboard/core/types";
import { controllerName } from "@web_owlboard/loader/view_types";
import { viewParts } from "../view_props";
import type { ViewEnv, ViewProps } from "../view_props";
import { useViewRoot } from "../view_root_hook";
import { parseDashboard } from "./dashboard_arch";
import type { DashboardArch } from "./dashboard_arch";
import { DashboardRenderer } from "./dashboard_renderer";
import type { Statistic } from "./parts";

const FAMILY = "owlboard_aggregate:";

export class DashboardController extends Component<ViewProps<{ selected: string }>, ViewEnv> {
    static template = "web_owlboard.DashboardView";
    static components = { ...viewParts, DashboardRenderer };
    static props = ["*"];

    declare archInfo: DashboardArch;
    declare state: { selected: string; isSample: boolean };
    declare searchBarToggler: ReturnType<typeof useSearchBarToggler>;
    /** As in Odoo's views, only until the search changes. */
    declare private maySample: boolean;

    setup() {
        const { state, useSampleModel, globalState } = this.props;
        this.archInfo = markRaw(parseDashboard(this.props));
        this.state = useState({ selected: state?.selected ?? "", isSample: false });
        this.maySample = useSampleModel && globalState?.useSampleModel !== false;
        this.searchBarToggler = useSearchBarToggler();
        useSetupAction({
            rootRef: useViewRoot(),
            getLocalState: () => ({ selected: this.state.selected }),
            getGlobalState: () =>
                this.props.useSampleModel ? { useSampleModel: this.state.isSample } : {},
        });
        onWillUpdateProps(() => {
            this.maySample = this.state.isSample = false;
        });
    }

    /** The engine takes no context, so a wish for archived records goes in the domain. */
    get domain(): Domain {
        const { domain, context, fields } = this.props;
        const wantsArchived = context.active_test === false && "active" in fields;
        return wantsArchived ? [...domain, ["active", "in", [true, false]]] : domain;
    }

    /** Removing an aggregate's facet unselects it. */
    get selected(): string {
        const { selected } = this.state;
        const click = this.archInfo.statistics.find(({ name }) => name === selected)?.click;
        return !click?.domain || hasFacet(this.env.searchModel, FAMILY + selected) ? selected : "";
    }

    select({ name, click }: Statistic) {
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
                domain: click.domain,
            });
        }
    }

    onEmpty() {
        this.state.isSample = this.maySample;
    }
}

registry
    .category("lazy_components")
    .add(controllerName("dashboard"), DashboardController as typeof Component);
