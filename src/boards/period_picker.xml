<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.PeriodPicker">
        <div class="o_owlboard_period_picker btn-group">
            <Dropdown position="'bottom-end'" menuClass="'o_owlboard_periods'">
                <button class="o_owlboard_period btn btn-secondary o-dropdown-caret" t-att-data-hotkey="this.props.hotkeys and 'p'">
                    <i class="fa fa-calendar" role="img" aria-label="Period"/>
                    <span class="me-auto text-truncate" aria-live="polite" t-out="this.label(this.props.period)"/>
                </button>
                <t t-set-slot="content">
                    <div t-foreach="this.columns" t-as="column" t-key="column_index" role="group">
                        <t t-foreach="column" t-as="section" t-key="section_index">
                            <t t-foreach="section" t-as="period" t-key="period">
                                <t t-set="isCurrent" t-value="period === this.props.period"/>
                                <DropdownItem class="{ selected: isCurrent }" attrs="{ role: 'menuitemradio', 'aria-checked': `${isCurrent}` }"
                                              onSelected="() => this.props.onSelect(period)">
                                    <t t-out="this.label(period)"/>
                                </DropdownItem>
                            </t>
                            <div t-if="!section_last" class="dropdown-divider" role="separator"/>
                        </t>
                        <DropdownItem t-if="column_last" class="{ selected: this.range }" onSelected="() => this.pickRange()">Custom range…</DropdownItem>
                    </div>
                </t>
            </Dropdown>
            <!-- Side by side after the name, whose changing width then cannot move them from under the pointer. -->
            <t t-if="this.hasSteps">
                <button class="o_owlboard_period_back btn btn-secondary" t-att-data-hotkey="this.props.hotkeys and 'shift+p'" data-tooltip="Previous period" aria-label="Previous period"
                        t-att-disabled="!this.canStep(-1)" t-on-click="() => this.props.onStep(-1)">
                    <i class="oi oi-chevron-left" aria-hidden="true"/>
                </button>
                <button class="o_owlboard_period_forth btn btn-secondary" t-att-data-hotkey="this.props.hotkeys and 'shift+n'" data-tooltip="Next period" aria-label="Next period"
                        t-att-disabled="!this.canStep(1)" t-on-click="() => this.props.onStep(1)">
                    <i class="oi oi-chevron-right" aria-hidden="true"/>
                </button>
            </t>
        </div>
    </t>
</templates>
