<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TreemapTile">
        <ChartCanvas t-if="this.drawing.boxes.length" name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open"/>
        <t t-if="this.drawing.negatives.length">
            <ul class="o_owlboard_treemap_negatives list-unstyled d-flex flex-wrap column-gap-3 mt-1 mb-0 overflow-y-auto">
                <li t-foreach="this.drawing.negatives" t-as="point" t-key="point_index" class="mw-100">
                    <button class="o_owlboard_link o_owlboard_row d-flex gap-2 p-1 small" t-att-title="point.label" t-on-click="() => this.open(point)">
                        <span class="o_owlboard_row_label text-truncate" t-out="point.label"/>
                        <span class="o_owlboard_row_value fw-bold text-nowrap" t-out="this.textOf(point)"/>
                    </button>
                </li>
            </ul>
            <span class="o_owlboard_quiet">Negative values have no box.</span>
        </t>
        <div t-elif="!this.drawing.boxes.length" class="o_owlboard_notice">Every value is 0.</div>
    </t>
</templates>
