import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { listView } from "@web/views/list/list_view";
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

// The list that a click on a figure opens. A reload shows it again, with no board to load its code.
registry.category("views").add("owlboard_figure_list", {
    ...listView,
    Controller: lazyController("figure_list"),
} as never);
