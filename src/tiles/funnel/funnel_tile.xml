<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.FunnelTile">
        <ol class="o_owlboard_funnel list-unstyled d-flex flex-column overflow-y-auto">
            <li t-foreach="this.steps" t-as="step" t-key="step_index" class="d-flex">
                <button class="o_owlboard_link o_owlboard_row d-flex flex-column w-100" t-on-click="() => this.props.openRecords(step.domain, step.label)">
                    <span class="d-flex align-items-baseline gap-2 w-100">
                        <span class="o_owlboard_row_label me-auto text-truncate" t-att-title="step.label" t-out="step.label"/>
                        <span class="o_owlboard_row_value fw-bold text-nowrap" t-out="step.text"/>
                        <span t-if="step.share" class="o_owlboard_share o_owlboard_quiet text-end" t-out="step.share"/>
                    </span>
                    <span class="o_owlboard_step" t-attf-class="o_owlboard_tone_{{ step.tone }}" t-attf-style="width: {{ step.width }}%"/>
                </button>
            </li>
        </ol>
    </t>
</templates>
