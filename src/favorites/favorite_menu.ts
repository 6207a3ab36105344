import { Component } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { registry } from "@web/core/registry";
import type { FavoriteList } from "./list/favorite_list";

const LIST = "web_owlboard.FavoriteList";
const components = registry.category("lazy_components");

export async function loadList() {
    if (!components.contains(LIST)) {
        await loadBundle("web_owlboard.assets_favorites");
    }
    return components.get(LIST, undefined) as unknown as typeof FavoriteList;
}

export class FavoriteMenu extends Component {
    static template = "web_owlboard.FavoriteMenu";
    static components = { Dropdown };
    static props = {};

    declare menu: ReturnType<typeof useDropdownState>;
    readonly loadList = loadList;

    setup() {
        this.menu = useDropdownState();
    }

    get list() {
        return components.get(LIST, undefined);
    }
}

registry
    .category("systray")
    .add(
        "web_owlboard.favorites",
        { Component: FavoriteMenu as typeof Component },
        { sequence: 30 },
    );
