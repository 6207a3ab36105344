<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.PinBar">
        <div t-if="this.readings.length" class="o_owlboard_pins d-flex" t-att-class="{ o_owlboard_pins_outdated: this.isOutdated }">
            <button t-foreach="this.inNavbar" t-as="reading" t-key="reading.pin.id" class="o_owlboard_pin o_nav_entry gap-1"
                    t-att-aria-label="this.summary(reading)" t-att-data-tooltip="this.summary(reading)" t-on-click="() => this.open(reading)">
                <t t-call="web_owlboard.PinLight"/>
                <span class="o_owlboard_pin_name text-truncate" t-out="reading.pin.name"/>
                <i t-if="reading.isFiltered" class="fa fa-filter opacity-75" aria-hidden="true"/>
                <span class="o_owlboard_pin_value fw-bold text-nowrap" t-out="reading.short"/>
            </button>
            <Dropdown position="'bottom-end'" menuClass="'o_owlboard_pins_menu'">
                <button class="o_owlboard_pins_toggle gap-1" t-att-aria-label="this.menuLabel" t-att-title="this.menuLabel">
                    <i class="fa fa-lg" t-att-class="this.isOutdated ? 'fa-chain-broken' : 'fa-thumb-tack'" aria-hidden="true"/>
                    <span t-if="this.redCount" class="o_owlboard_pin_light o_owlboard_tone_bad" t-out="this.redCount"/>
                </button>
                <t t-set-slot="content">
                    <div t-foreach="this.readings" t-as="reading" t-key="reading.pin.id" class="o_owlboard_pin_row d-flex align-items-center">
                        <DropdownItem class="'d-flex align-items-center gap-2 min-w-0 pe-2'" onSelected="() => this.open(reading)">
                            <span class="flex-grow-1 min-w-0">
                                <span class="d-block text-truncate" t-out="reading.pin.name"/>
                                <span class="d-block small o_owlboard_muted text-wrap" t-out="reading.note"/>
                            </span>
                            <t t-call="web_owlboard.PinLight"/>
                            <span class="fw-bold" t-out="reading.exact"/>
                        </DropdownItem>
                        <DropdownItem class="'o_owlboard_unpin w-auto flex-shrink-0 px-3 py-2 o_owlboard_muted'" closingMode="'none'"
                                      onSelected="() => this.pins.setPinned(reading.pin.id, false)">
                            <i class="oi oi-close" role="img" title="Unpin" aria-label="Unpin"/>
                        </DropdownItem>
                    </div>
                    <div class="border-top mt-1 pt-1 px-3"><LiveStatus/></div>
                </t>
            </Dropdown>
        </div>
    </t>

    <t t-name="web_owlboard.PinLight">
        <span t-if="reading.light" class="o_owlboard_pin_light" t-attf-class="o_owlboard_tone_{{ reading.light.tone }}">
            <i class="fa" t-att-class="reading.light.icon" aria-hidden="true"/>
        </span>
    </t>
</templates>
