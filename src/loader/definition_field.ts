import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { editComponent } from "./lazy_component";

export const DEFINITION_FIELD = "web_owlboard.DefinitionField";

class LazyDefinitionField extends Component {
    static template = xml`<t t-component="this.field" t-props="this.props"/>`;
    static props = ["*"];

    declare field: unknown;

    setup() {
        onWillStart(async () => {
            this.field = await editComponent(DEFINITION_FIELD);
        });
    }
}

registry.category("fields").add("owlboard_indicator_definition", {
    component: LazyDefinitionField,
    supportedTypes: ["json"],
    isEmpty: () => false,
} as never);
