<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/kpi/kpi_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.KpiTile">
        <div class="o_owlboard_kpi d-flex flex-column justify-content-evenly flex-grow-1">
            <div class="d-flex align-items-center gap-3">
                <button class="o_owlboard_link o_owlboard_value flex-shrink-0 text-truncate"
                        t-attf-style="--characters: {{ Math.max(this.value.text.length, 14) }}"
                        t-att-data-tooltip="this.value.exact !== this.value.text and this.value.exact"
                        t-on-click="() => this.props.openRecords(this.props.figures.main.domain)" t-out="this.value.text"/>
                <Sparkline t-props="this.trend"/>
            </div>
            <button t-if="this.comparison" class="o_owlboard_link o_owlboard_change d-flex align-items-center align-self-start gap-2"
                    t-att-data-tooltip="this.comparison.exact" t-on-click="this.comparison.open">
                <span class="o_owlboard_badge" t-attf-class="o_owlboard_tone_{{ this.comparison.tone }}">
                    <i t-if="this.comparison.direction === 'up'" class="oi oi-arrow-up me-1" role="img" aria-label="Up"/>
                    <i t-elif="this.comparison.direction" class="oi oi-arrow-down me-1" role="img" aria-label="Down"/>
                    <t t-out="this.comparison.text"/>
                </span>
                <span class="o_owlboard_quiet lh-1" t-out="this.comparison.previous"/>
            </button>
            <span t-else="" class="o_owlboard_caption o_owlboard_quiet text-truncate" t-out="this.caption"/>
        </div>
    </t>
</templates>
