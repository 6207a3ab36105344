import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { lazyComponent } from "./lazy_component";

export const controllerName = (type: string) => `web_owlboard.view.${type}`;

/** All that every page carries of a view type. Its code comes with its first use. */
function lazyController(type: string) {
    return class LazyController extends Component {
        static template = xml`<t t-component="this.controller" t-props="this.props"/>`;
        static props = ["*"];

        declare controller: unknown;

        setup() {
            onWillStart(async () => {
                this.controller = await lazyComponent(controllerName(type));
            });
        }
    };
}

for (const [type, searchMenuTypes] of [
    ["dashboard", ["filter", "favorite"]],
    ["m2m_group", ["filter", "favorite"]],
] as const) {
    registry
        .category("views")
        .add(type, { type, Controller: lazyController(type), searchMenuTypes } as never);
}
