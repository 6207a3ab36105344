import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { lazyComponent } from "./lazy_component";

export const TARGETS_SCREEN = "web_owlboard.TargetsScreen";

export class TargetsAction extends Component {
    static template = xml`<t t-component="this.screen" t-props="this.props"/>`;
    static props = { ...standardActionServiceProps };

    declare screen: unknown;

    setup() {
        onWillStart(async () => {
            this.screen = await lazyComponent(TARGETS_SCREEN);
        });
    }
}

registry.category("actions").add("owlboard_targets", TargetsAction as typeof Component);
