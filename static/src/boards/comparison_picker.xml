<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/comparison_picker.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.ComparisonPicker">
        <Dropdown position="'bottom-end'">
            <button class="o_owlboard_compare btn btn-secondary o-dropdown-caret" data-hotkey="v">
                <i class="fa fa-exchange" role="img" aria-label="Comparison"/>
                <span class="me-auto text-truncate" t-out="this.label(this.props.compare)"/>
            </button>
            <t t-set-slot="content">
                <div class="dropdown-header text-body fw-bold" role="presentation">Compare with</div>
                <t t-foreach="this.choices" t-as="choice" t-key="choice">
                    <t t-set="isCurrent" t-value="choice === this.props.compare"/>
                    <DropdownItem class="{ selected: isCurrent }" attrs="{ role: 'menuitemradio', 'aria-checked': `${isCurrent}` }"
                                  onSelected="() => this.props.onSelect(choice)">
                        <t t-out="this.name(choice)"/>
                    </DropdownItem>
                </t>
            </t>
        </Dropdown>
    </t>
</templates>
