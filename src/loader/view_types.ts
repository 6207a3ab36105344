import { Component, onWillStart, xml } from "@odoo/owl";
import { KeyNotFoundError, registry } from "@web/core/registry";
import { patch } from "@web/core/utils/patch";
import { listView } from "@web/views/list/list_view";
import { View } from "@web/views/view";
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

const TYPES = ["dashboard", "m2m_group"];
const views = registry.category("views");

for (const type of TYPES) {
    const searchMenuTypes = ["filter", "favorite"];
    views.add(type, { type, Controller: lazyController(type), searchMenuTypes } as never);
}

// An arch from an older Odoo may name a `js_class` that was never ported. It gets the plain view.
patch(View.prototype, {
    async loadView(props: Parameters<View["loadView"]>[0]) {
        try {
            await super.loadView(props);
        } catch (error) {
            const missing = error instanceof KeyNotFoundError && error.message.split('"');
            if (!missing || missing[3] !== "views" || !TYPES.includes(props.type)) {
                throw error;
            }
            const name = missing[1] as string;
            views.add(name, views.get(props.type, undefined), { force: true });
            await super.loadView(props).finally(() => views.remove(name));
        }
    },
});

// The list that a click on a figure opens. A reload shows it again, with no board to load its code.
views.add("owlboard_figure_list", {
    ...listView,
    Controller: lazyController("figure_list"),
} as never);
