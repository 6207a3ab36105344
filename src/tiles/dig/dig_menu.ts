import { Component, onMounted, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useChildRef } from "@web/core/utils/hooks";
import { failureMessage } from "@web_owlboard/core/failures";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
import type { Place } from "./place_hook";
import type { Split } from "./splits";

const SHORT_LIST = 4;

/** What can be done with the group that was clicked. */
export interface Offer {
    place: Place;
    label: string;
    openRecords: () => void;
    /** Missing where there is no board, or no filter for such a group. */
    filter?: { isSet: boolean; toggle: () => void };
    splits: Promise<Split[]>;
    split: (split: Split) => void;
}

/** It opens at once, and is made anew for each click. */
export class DigMenu extends Component<{ offer: Offer }> {
    static template = "web_owlboard.DigMenu";
    static components = { Dropdown, DropdownItem, SearchList };
    static props = { offer: Object };

    declare menu: ReturnType<typeof useDropdownState>;
    declare menuRef: ReturnType<typeof useChildRef>;
    declare state: { splits: Split[] | null; failure: string; isSearching: boolean };
    readonly shortList = SHORT_LIST;

    setup() {
        this.menu = useDropdownState();
        this.menuRef = useChildRef();
        this.state = useState({ splits: null, failure: "", isSearching: false });
        onMounted(() => this.menu.open());
        this.props.offer.splits.then(
            (splits) => (this.state.splits = splits),
            (error: unknown) => (this.state.failure = failureMessage(error)),
        );
    }

    get likeliest(): Split[] {
        const all = this.state.splits ?? [];
        const likely = all.filter((split) => split.likely);
        // One more item takes no more room than the way to it.
        return all.length <= SHORT_LIST + 1 ? all : likely.slice(0, SHORT_LIST);
    }

    focusFirst() {
        const { el } = this.menuRef as unknown as { el: HTMLElement | null };
        el?.querySelector<HTMLElement>(".dropdown-item")?.focus({ preventScroll: true });
    }

    search(text: string) {
        return Promise.resolve({ options: matching(this.state.splits ?? [], text) });
    }
}
