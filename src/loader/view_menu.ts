import { Component, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import type { SearchModel } from "@web/search/search_model";
import type { ServiceFactories } from "services";

/** The environment of a view's cog menu. */
export interface ViewEnv {
    config: {
        actionId?: number;
        views?: [id: number | false, type: string][];
        viewType?: string;
        viewSubType?: string;
        getDisplayName(): string;
    };
    inDialog?: boolean;
    searchModel?: SearchModel;
    services: ServiceFactories;
}

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_view_commands: (env: ViewEnv) => unknown;
    }
}

/** Filled by the lazy bundle. */
export const viewCommands = registry.category("owlboard_view_commands");

class OwlboardViewMenu extends Component<object, ViewEnv> {
    static template = xml`
        <DropdownItem t-foreach="this.items" t-as="item" t-key="item.name"
                      class="'o_owlboard_' + item.name" onSelected="() => this.run(item.name)">
            <i class="fa fa-fw me-1" t-att-class="item.icon" aria-hidden="true"/>
            <t t-out="item.label"/>
        </DropdownItem>`;
    static components = { DropdownItem };
    static props = {};

    get items() {
        return [
            { name: "add_tile", icon: "fa-plus-square-o", label: _t("Add to Owlboard") },
            { name: "make_board", icon: "fa-magic", label: _t("Make a dashboard for this") },
        ];
    }

    async run(name: string) {
        if (!viewCommands.contains(name)) {
            await loadBundle("web_owlboard.assets_lazy");
        }
        await viewCommands.get(name, undefined)(this.env);
    }
}

const VIEWS = ["list", "kanban", "graph", "pivot"];

function isDisplayed(env: object): boolean {
    const { config, inDialog, searchModel } = env as ViewEnv;
    return VIEWS.includes(config.viewType ?? "") && !inDialog && Boolean(searchModel?.resModel);
}

registry.category("cogMenu").add("owlboard", {
    Component: OwlboardViewMenu as typeof Component,
    groupNumber: 20,
    isDisplayed,
});
