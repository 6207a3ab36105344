<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/period_picker.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.PeriodPicker">
        <Dropdown position="'bottom-end'">
            <button class="o_owlboard_period btn btn-secondary o-dropdown-caret" data-hotkey="p">
                <i class="fa fa-calendar" role="img" aria-label="Period"/>
                <span class="me-auto text-truncate" t-out="this.label(this.props.period)"/>
            </button>
            <t t-set-slot="content">
                <t t-foreach="this.sections" t-as="section" t-key="section_index">
                    <t t-foreach="section" t-as="period" t-key="period">
                        <t t-set="isCurrent" t-value="period === this.props.period"/>
                        <DropdownItem class="{ selected: isCurrent }" attrs="{ role: 'menuitemradio', 'aria-checked': `${isCurrent}` }"
                                      onSelected="() => this.props.onSelect(period)">
                            <t t-out="this.label(period)"/>
                        </DropdownItem>
                    </t>
                    <div class="dropdown-divider" role="separator"/>
                </t>
                <DropdownItem class="{ selected: this.range }" onSelected="() => this.pickRange()">Custom range…</DropdownItem>
            </t>
        </Dropdown>
    </t>
</templates>
