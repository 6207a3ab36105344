import { Component, onMounted, useRef, useState } from "@odoo/owl";
import { hasTouch } from "@web/core/browser/feature_detection";
import { useDropdownCloser } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";

export interface Option {
    label: string;
    section?: string;
}

interface Props {
    search: (text: string) => Promise<{ options: Option[]; hasMore?: boolean }>;
    onSelect: (option: Option) => void;
    /** Makes the options checkboxes, which leave the menu open. */
    isChecked?: (option: Option) => boolean;
    /** Marks one option as the present choice. */
    isCurrent?: (option: Option) => boolean;
}

export function matching<T extends Option>(options: T[], text: string): T[] {
    return options.filter(({ label }) => normalize(label).includes(normalize(text)));
}

/** The content of a menu whose options are searched for. */
export class SearchList extends Component<Props> {
    static template = "web_owlboard.SearchList";
    static components = { DropdownItem };
    static props = {
        search: Function,
        onSelect: Function,
        isChecked: { type: Function, optional: true },
        isCurrent: { type: Function, optional: true },
    };

    declare state: { options: Option[] | null; hasMore: boolean; failure: string };
    declare searchSoon: (text: string) => void;
    declare menu: ReturnType<typeof useDropdownCloser>;
    private turn = 0;

    setup() {
        this.menu = useDropdownCloser();
        this.state = useState({ options: null, hasMore: false, failure: "" });
        this.searchSoon = useDebounced((text: string) => this.search(text), 200);
        const input = useRef<HTMLInputElement>("input");
        onMounted(() => {
            void this.search("");
            // A menu may hold nothing but items, so it is the list within that has that role.
            const popover = input.el?.closest("[role=menu]");
            popover?.setAttribute("role", "dialog");
            popover?.setAttribute("aria-label", _t("Search"));
            if (!hasTouch()) {
                // Once the menu has noted where to give the focus back.
                queueMicrotask(() => input.el?.focus({ preventScroll: true }));
            }
        });
    }

    private async search(text: string) {
        const turn = ++this.turn;
        const found = await this.props
            .search(text.trim())
            .catch((error: unknown) => ({ options: [], failure: failureMessage(error) }));
        if (turn === this.turn) {
            Object.assign(this.state, { hasMore: false, failure: "" }, found);
        }
    }

    /** Enter takes the first match. */
    async onKeydown(event: KeyboardEvent) {
        const text = (event.target as HTMLInputElement).value;
        if (event.key === "Enter" && text.trim()) {
            event.stopPropagation();
            await this.search(text);
            const [first] = this.state.options ?? [];
            if (first) {
                this.props.onSelect(first);
            }
            if (first && !this.props.isChecked) {
                this.menu.close();
            }
        }
    }

    attributes(option: Option) {
        const { isChecked, isCurrent } = this.props;
        const checked = (isChecked ?? isCurrent)?.(option);
        const role = isChecked ? "menuitemcheckbox" : "menuitemradio";
        return checked === undefined ? {} : { role, "aria-checked": `${checked}` };
    }
}
