import { Component, onError, useState, xml } from "@odoo/owl";
import { Widget } from "@web/views/widgets/widget";
import { failureMessage } from "@web_owlboard/core/failures";
import type { Domain } from "@web_owlboard/core/types";
import { attribute } from "./parts";

interface Props {
    node: Element;
    resModel: string;
    domain: Domain;
    context: object;
    style: string;
}

/** Reads the node as it renders, so that its parent catches a fault in that too. */
class ParsedWidget extends Component<Props> {
    static template = xml`<Widget t-props="this.widgetProps"/>`;
    static components = { Widget: Widget as unknown as typeof Component };
    static props = ["*"];

    get widgetProps() {
        const { node, resModel, domain, context, style } = this.props;
        // A dashboard is of a search, so its widgets get that in a record without id or values.
        const record = {
            ...{ resModel, domain, context, resId: false, isNew: true, data: {}, fields: {} },
            ...{ evalContext: context, evalContextWithVirtualIds: context },
        };
        const className = `o_owlboard_part ${attribute(node, "class")}`;
        const widgetInfo = Widget.parseWidgetNode(node);
        return { name: attribute(node, "name"), widgetInfo, record, className, style };
    }
}

/** One of the `view_widgets` registry. If it needs a real record and fails, the rest stays. */
export class ViewWidget extends Component<Props> {
    static template = xml`
        <div t-if="this.state.failure" class="o_owlboard_part alert alert-warning m-0" role="note" t-att-style="this.props.style" t-out="this.state.failure"/>
        <ParsedWidget t-else="" t-props="this.props"/>`;
    static components = { ParsedWidget };
    static props = ["node", "resModel", "domain", "context", "style"];

    declare state: { failure: string };

    setup() {
        this.state = useState({ failure: "" });
        onError((error: Error) => {
            const name = attribute(this.props.node, "name");
            this.state.failure = `${name}: ${failureMessage(error.cause ?? error)}`;
        });
    }
}
