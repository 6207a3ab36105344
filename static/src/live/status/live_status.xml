<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/live/status/live_status.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.LiveStatus">
        <span class="o_owlboard_live d-inline-flex align-items-center gap-1 px-1 small text-nowrap" role="status"
              t-attf-class="o_owlboard_tone_{{ this.status?.tone ?? 'neutral' }}" t-att-data-mode="this.state.mode" t-att-data-tooltip="this.status?.help">
            <t t-if="this.status">
                <i class="fa" t-att-class="this.status.icon" aria-hidden="true"/>
                <span class="o_owlboard_live_label" t-out="this.status.label"/>
                <span t-if="this.status.time" class="o_owlboard_live_time" t-out="this.status.time"/>
            </t>
        </span>
    </t>
</templates>
