<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/cues/cue_legend.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.CueLegend">
        <div class="o_owlboard_cue_legend d-print-none" role="group" aria-label="Filter by cue" t-att-aria-busy="`${!this.state.legend}`">
            <button t-foreach="this.entries" t-as="entry" t-key="entry.cue" t-att-data-cue="entry.cue" t-att-data-color="entry.color"
                    t-att-aria-pressed="`${entry.isActive}`" t-on-click="() => this.toggle(entry)">
                <i class="fa me-1" t-att-class="entry.icon" aria-hidden="true"/>
                <t t-out="entry.label"/> <b t-out="entry.number"/>
            </button>
            <span t-if="this.state.legend and !this.entries.length" class="px-2 small o_owlboard_muted">Nothing here needs attention.</span>
            <span t-if="this.warning" class="px-2 small text-warning" role="status" tabindex="0" t-att-data-tooltip="this.warning">
                <i class="fa fa-exclamation-triangle me-1" aria-hidden="true"/>Some cues are missing
            </span>
            <button class="o_owlboard_hide_cues ms-auto" aria-label="Hide cues" data-tooltip="Hide cues" t-on-click="this.hide">
                <i class="fa fa-eye-slash" aria-hidden="true"/>
            </button>
        </div>
    </t>
</templates>
