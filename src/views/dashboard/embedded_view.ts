import { Component, onError, onMounted, onWillUpdateProps, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { session } from "@web/session";
import { View } from "@web/views/view";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { failureMessage } from "@web_owlboard/core/failures";
import type { Domain } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import type { ViewEnv } from "../view_props";

interface Props {
    type: string;
    viewRef: string;
    resModel: string;
    domain: Domain;
    context: object;
    measure: string;
    isSample: boolean;
}

/** One of Odoo's views in a dashboard. It loads once mounted, so that no figure waits for it. */
export class EmbeddedView extends Component<Props, ViewEnv> {
    static template = xml`
        <div t-if="this.state.failure" class="alert alert-warning m-0" role="note" t-out="this.state.failure"/>
        <div t-elif="this.isInstalled" class="o_owlboard_embedded" t-att-data-type="this.props.type">
            <View t-if="this.state.isMounted" t-props="this.viewProps"/>
            <button t-if="this.listAllLabel" class="o_owlboard_list_all btn btn-link" t-on-click="() => this.listAll()" t-out="this.listAllLabel"/>
        </div>
        <div t-else="" class="alert alert-info m-0" role="note" t-out="this.notice"/>`;
    static components = { View: View as unknown as typeof Component };
    static props = ["type", "viewRef", "resModel", "domain", "context", "measure", "isSample"];

    declare state: { isMounted: boolean; failure: string };
    declare action: ServiceFactories["action"];
    declare drillDown: ReturnType<typeof useDrillDown>;

    setup() {
        this.drillDown = useDrillDown();
        this.action = useService("action");
        this.state = useState({ isMounted: false, failure: "" });
        onMounted(() => (this.state.isMounted = true));
        onError((error: Error) => (this.state.failure = failureMessage(error.cause ?? error)));
        onWillUpdateProps(({ domain }: Props) => {
            // Another search is another try.
            if (JSON.stringify(domain) !== JSON.stringify(this.props.domain)) {
                this.state.failure = "";
            }
        });
    }

    get isInstalled(): boolean {
        return this.props.type in (session as { view_info: object }).view_info;
    }

    get notice(): string {
        return _t("The %s view is not installed.", this.props.type);
    }

    /** Without a control panel, these have no pager. */
    get listAllLabel(): string {
        return ["list", "kanban"].includes(this.props.type) ? _t("List all") : "";
    }

    listAll() {
        const { resModel: model, domain } = this.props;
        return this.drillDown({ name: _t("Records"), model, domain });
    }

    get viewProps() {
        const { type, viewRef, resModel, domain, context, measure, isSample } = this.props;
        // The action's own, in which a click in the embedded view opens records.
        const opening = this.env.config.views.filter(
            ([, other]) => ["list", "form"].includes(other) && other !== type,
        );
        return {
            resModel,
            type,
            domain,
            views: [[false, type], [false, "search"], ...opening],
            context: {
                ...context,
                ...(viewRef && { [`${type}_view_ref`]: viewRef }),
                ...(measure && { graph_measure: measure, pivot_measures: [measure] }),
            },
            display: { controlPanel: false, searchPanel: false },
            useSampleModel: isSample,
            selectRecord: (resId: number) => this.openRecord(resId),
            ...(type === "list" && { allowSelectors: false }),
        };
    }

    private openRecord(resId: number) {
        const form = this.env.config.views.find(([, type]) => type === "form");
        return this.action.doAction({
            type: "ir.actions.act_window",
            res_model: this.props.resModel,
            res_id: resId,
            views: [form ?? [false, "form"]],
        } as never);
    }
}
