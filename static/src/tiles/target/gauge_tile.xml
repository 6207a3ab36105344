<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/target/gauge_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.GaugeTile">
        <div class="o_owlboard_gauge d-flex flex-column align-items-center justify-content-center text-center"
             t-attf-class="o_owlboard_tone_{{ this.attainment ? this.attainment.tone : 'neutral' }}">
            <!-- The keyboard has the figure's button, which opens the same records. -->
            <svg class="cursor-pointer" viewBox="-100 -100 200 108" aria-hidden="true" t-on-click="() => this.open()">
                <path class="o_owlboard_gauge_track" t-att-d="this.arc(83, 0, 100)"/>
                <t t-if="this.attainment">
                    <path t-foreach="this.isOfIndicator or this.isPartOfCompany ? [] : this.bands" t-as="band" t-key="band.tone" t-attf-class="o_owlboard_gauge_band o_owlboard_tone_{{ band.tone }}" t-att-d="band.path"/>
                    <path class="o_owlboard_gauge_fill" t-att-d="this.arc(83, 0, this.attainment.fill)"/>
                    <path t-if="this.due !== null" class="o_owlboard_gauge_due" d="M-98,0 H-72" t-attf-style="rotate: {{ this.due * 1.8 }}deg"/>
                    <path class="o_owlboard_gauge_needle" d="M0,-5 A5,5 0 0 1 0,5 L-66,0 Z" t-attf-style="rotate: {{ this.attainment.fill * 1.8 }}deg"/>
                </t>
            </svg>
            <t t-call="web_owlboard.TargetTile.Value"/>
            <div class="d-flex flex-wrap align-items-center justify-content-center column-gap-2">
                <t t-call="web_owlboard.TargetTile.Target"/>
                <span t-if="this.attainment" class="o_owlboard_badge"><t t-out="[this.attainment.text, this.attainment.verdict].filter((it) => it).join(' · ')"/></span>
            </div>
            <span t-if="this.pace?.outlook" class="o_owlboard_outlook o_owlboard_quiet lh-sm" t-att-title="this.pace.exact" t-out="this.pace.outlook"/>
        </div>
    </t>
</templates>
