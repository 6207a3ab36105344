<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/chart/axis_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.AxisTile">
        <div class="o_owlboard_scroller d-flex">
            <ChartCanvas name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open"/>
        </div>
        <ul t-if="this.legend" class="o_owlboard_series o_owlboard_quiet list-unstyled d-flex flex-wrap justify-content-center column-gap-3">
            <li t-foreach="this.legend" t-as="entry" t-key="entry_index" class="text-truncate" t-att-title="entry.label">
                <span class="me-1" t-att-class="{ o_owlboard_on_line: entry.isLine }" t-attf-style="--line: {{ entry.isLine ? entry.color : 'none' }}">
                    <span class="o_owlboard_swatch d-inline-block" t-att-data-marker="entry.marker" t-attf-style="background: {{ entry.color }}"/>
                </span>
                <t t-out="entry.label"/>
            </li>
            <li t-if="this.earlier" class="o_owlboard_earlier text-truncate">
                <span class="d-inline-block me-1" t-att-class="this.shape === 'bar' ? 'o_owlboard_hollow' : 'o_owlboard_long_dashes align-middle'"/>
                <t t-out="this.earlier"/>
            </li>
        </ul>
        <div t-if="this.incomplete or this.others" class="o_owlboard_chart_notes o_owlboard_quiet d-flex justify-content-center gap-3">
            <span t-if="this.incomplete" class="o_owlboard_incomplete text-center">
                <span t-if="this.shape === 'bar'" class="o_owlboard_swatch d-inline-block me-1" data-marker="rect" t-attf-style="background: {{ this.incomplete.fill }}"/>
                <span t-else="" class="o_owlboard_dashes d-inline-block me-1 align-middle"/>
                <t t-out="this.incomplete.text"/>
            </span>
            <button t-if="this.others" class="o_owlboard_link o_owlboard_not_shown text-nowrap" t-on-click="this.others.open" t-out="this.others.text"/>
        </div>
    </t>
</templates>
