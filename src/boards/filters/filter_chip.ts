import { Component, onMounted, useRef } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import type { FilterValue } from "./choices";
import type { BoardFilter } from "./resolve";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";

const RECORDS = 12;

interface ValueOption {
    value: FilterValue;
    label: string;
}

interface Props {
    filter: BoardFilter;
    isKept: boolean;
    startsOpen: boolean;
    onToggle: (value: FilterValue) => void;
    onRemove: () => void;
    /** Only for those who may edit the board. */
    onKeep?: () => void;
}

export class FilterChip extends Component<Props> {
    static template = "web_owlboard.FilterChip";
    static components = { Dropdown, DropdownItem, SearchList };
    static props = {
        filter: Object,
        isKept: Boolean,
        startsOpen: Boolean,
        onToggle: Function,
        onRemove: Function,
        onKeep: { type: Function, optional: true },
    };

    declare orm: ReturnType<typeof useService<"orm">>;
    declare menu: ReturnType<typeof useDropdownState>;

    setup() {
        this.orm = useService("orm");
        this.menu = useDropdownState();
        const root = useRef("root");
        onMounted(() => {
            if (this.props.startsOpen) {
                // The menu gives the focus back to where it was.
                root.el?.querySelector("button")?.focus();
                this.menu.open();
            }
        });
    }

    get removeLabel(): string {
        return _t("Remove the filter on %s", this.props.filter.label);
    }

    async search(text: string) {
        const { relation, selection, values, labels, choices = [] } = this.props.filter;
        if (!relation) {
            const options = selection.map(([value, label]) => ({ value, label }));
            return { options: matching(options, text) };
        }
        const found = (await this.orm.call(relation, "name_search", [], {
            name: text,
            domain: [["id", "not in", values.filter(Boolean)], ...choices],
            limit: RECORDS + 1,
        })) as [number, string][];
        // What is chosen comes first, archived or not, so that it can be unticked.
        const chosen = values.map((value, index) => ({ value, label: labels[index] ?? "" }));
        const others = found.slice(0, RECORDS).map(([value, label]) => ({ value, label }));
        return { options: [...matching(chosen, text), ...others], hasMore: found.length > RECORDS };
    }

    isChecked({ value }: ValueOption): boolean {
        return this.props.filter.values.includes(value);
    }
}
