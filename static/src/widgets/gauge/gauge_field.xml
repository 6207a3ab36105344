<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/widgets/gauge/gauge_field.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.GaugeField">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <t t-else="">
            <t t-set="shown" t-value="this.reading"/>
            <span class="o_owlboard_record_gauge d-inline-flex align-items-center gap-2 mw-100" t-attf-class="o_owlboard_tone_{{ shown.reached?.tone ?? 'neutral' }}"
                  t-att-data-tooltip="shown.note">
                <svg viewBox="-25 -25 50 26" role="img" t-att-aria-label="shown.note">
                    <path t-att-d="this.arc(20, 0, 100)"/>
                    <path t-if="shown.reached" t-att-d="this.arc(20, 0, shown.reached.fill)"/>
                </svg>
                <span class="text-truncate" t-out="shown.text"/>
                <span t-if="shown.reached" class="small o_owlboard_muted" t-out="shown.reached.text"/>
            </span>
        </t>
    </t>
</templates>
