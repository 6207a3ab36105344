import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import type { ServiceFactories } from "services";
import { boardActions } from "./actions";
import type { BoardAction, BoardContext } from "./actions";

export class BoardMenu extends Component<
    Omit<BoardContext, "services">,
    { services: ServiceFactories }
> {
    static template = "web_owlboard.BoardMenu";
    static components = { Dropdown, DropdownItem };
    static props = { model: Object, open: Function };

    get context(): BoardContext {
        return { ...this.props, services: this.env.services };
    }

    get items(): [string, BoardAction][] {
        const entries: [string, BoardAction][] = boardActions.getEntries();
        return entries.filter(([, action]) => action.isAvailable(this.context));
    }
}
