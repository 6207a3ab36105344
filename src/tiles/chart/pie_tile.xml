<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.PieTile">
        <div class="o_owlboard_pie d-flex gap-2">
            <ChartCanvas t-if="this.hasSlices" name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open">
                <span class="o_owlboard_pie_total small" t-out="this.total"/>
            </ChartCanvas>
            <ul class="o_owlboard_legend list-unstyled align-self-center mh-100 m-0 overflow-y-auto">
                <li t-foreach="this.legend" t-as="entry" t-key="entry_index">
                    <button class="o_owlboard_link o_owlboard_row d-flex align-items-center gap-2 w-100 p-1 small"
                            t-att-title="entry.title" t-on-click="() => this.open(entry.point)">
                        <span class="o_owlboard_swatch" t-attf-style="background: {{ entry.color }}"/>
                        <span class="o_owlboard_row_label me-auto text-truncate" t-out="entry.point.label"/>
                        <span class="o_owlboard_row_value fw-bold text-nowrap" t-out="entry.text"/>
                    </button>
                </li>
            </ul>
        </div>
        <span t-if="this.hasNegatives" class="o_owlboard_quiet">Negative values have no slice.</span>
    </t>
</templates>
