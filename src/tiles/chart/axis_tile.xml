<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.AxisTile">
        <ChartCanvas name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open"/>
        <ul t-if="this.props.figures.main.levels.length > 1" class="o_owlboard_series o_owlboard_quiet list-unstyled d-flex flex-wrap justify-content-center column-gap-3">
            <li t-foreach="this.legend" t-as="entry" t-key="entry_index" class="text-truncate" t-att-title="entry.label">
                <span class="o_owlboard_swatch d-inline-block me-1" t-att-data-marker="entry.marker" t-attf-style="background: {{ entry.color }}"/>
                <t t-out="entry.label"/>
            </li>
        </ul>
    </t>
</templates>
