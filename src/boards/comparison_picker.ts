import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { comparisonLabel, comparisonName, COMPARISONS } from "@web_owlboard/core/comparisons";
import type { BoardComparison } from "@web_owlboard/core/types";

export class ComparisonPicker extends Component<{
    compare: BoardComparison;
    onSelect: (compare: BoardComparison) => void;
}> {
    static template = "web_owlboard.ComparisonPicker";
    static components = { Dropdown, DropdownItem };
    static props = { compare: { type: String, optional: true }, onSelect: Function };
    static defaultProps = { compare: "previous_period" };

    readonly choices = COMPARISONS;
    readonly label = comparisonLabel;
    readonly name = comparisonName;
}
