<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/dig/trail_bar.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TrailBar">
        <div class="o_owlboard_trail d-flex align-items-start gap-2" role="group" aria-label="Split">
            <button class="o_owlboard_trail_back o_owlboard_tile_button d-print-none" aria-label="Back one step" aria-keyshortcuts="Escape"
                    t-on-click="() => this.props.onBack(this.props.steps.length - 1)">
                <i class="oi oi-arrow-left" aria-hidden="true"/>
            </button>
            <div class="d-flex flex-wrap align-items-baseline column-gap-1 flex-grow-1 min-w-0">
                <t t-foreach="this.crumbs" t-as="crumb" t-key="crumb_index">
                    <button class="o_owlboard_crumb o_owlboard_link o_owlboard_see_all text-truncate" t-on-click="() => this.props.onBack(crumb_index)" t-out="crumb"/>
                    <span class="o_owlboard_quiet" aria-hidden="true">/</span>
                </t>
                <span class="o_owlboard_trail_here text-break" role="status" t-out="this.here"/>
            </div>
            <b class="o_owlboard_trail_total text-nowrap" t-out="this.total"/>
        </div>
    </t>
</templates>
