<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.CardCues">
        <t t-set="shown" t-value="this.look"/>
        <div t-if="shown" class="o_owlboard_cues" t-att-data-color="shown.color" role="img" t-att-aria-label="shown.tooltip" t-att-data-tooltip="shown.tooltip">
            <span t-if="shown.color" class="o_owlboard_stripe"/>
            <span t-foreach="shown.chips" t-as="chip" t-key="chip_index" class="o_owlboard_chip" t-att-data-chip="chip.name" t-att-data-color="chip.color">
                <i class="fa me-1" t-att-class="chip.icon"/><t t-out="chip.text"/>
            </span>
        </div>
    </t>
</templates>
