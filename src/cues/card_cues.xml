<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.CardCues">
        <t t-set="shown" t-value="this.look"/>
        <div t-if="shown" class="o_owlboard_cues" t-att-data-color="shown.color" role="group" t-att-aria-label="shown.tooltip" t-att-data-tooltip="shown.tooltip">
            <span t-if="shown.color and !this.props.name" class="o_owlboard_stripe"/>
            <t t-foreach="shown.chips" t-as="chip" t-key="chip_index">
                <button t-if="chip.name === 'reply'" class="o_owlboard_chip" data-chip="reply" t-att-data-color="chip.color" data-tooltip="Click to mark as answered"
                        t-on-click.stop="(ev) => this.markAnswered(shown, ev)" t-on-keydown="(ev) => ['Enter', ' '].includes(ev.key) and ev.stopPropagation()">
                    <i class="fa me-1" t-att-class="chip.icon"/><t t-out="chip.text"/>
                </button>
                <span t-else="" class="o_owlboard_chip" t-att-data-chip="chip.name" t-att-data-color="chip.color">
                    <!-- What has ended needs no attention, so on a card it takes no words. -->
                    <i t-if="chip.name === 'ending' and !this.props.name" class="fa" t-att-class="chip.icon"/>
                    <t t-else=""><i class="fa me-1" t-att-class="chip.icon"/><t t-out="chip.text"/></t>
                </span>
            </t>
        </div>
    </t>
</templates>
