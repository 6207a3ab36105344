import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { registry } from "@web/core/registry";
import { FavoriteList } from "./favorite_list";

export class FavoriteMenu extends Component {
    static template = "web_owlboard.FavoriteMenu";
    static components = { Dropdown, FavoriteList };
    static props = {};

    declare menu: ReturnType<typeof useDropdownState>;

    setup() {
        this.menu = useDropdownState();
    }
}

registry
    .category("systray")
    .add(
        "web_owlboard.favorites",
        { Component: FavoriteMenu as typeof Component },
        { sequence: 30 },
    );
