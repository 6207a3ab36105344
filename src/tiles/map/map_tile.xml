<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.MapTile">
        <div class="o_owlboard_map">
            <div class="o_owlboard_map_picture d-flex flex-column gap-1">
                <ChartCanvas name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open"/>
                <ul t-if="this.scale.length" class="o_owlboard_map_scale o_owlboard_quiet list-unstyled m-0" aria-label="Scale">
                    <li t-foreach="this.scale" t-as="step" t-key="step_index">
                        <span class="d-block" t-attf-style="background: {{ step.fill }}"/>
                        <bdi t-out="step.text"/>
                    </li>
                </ul>
            </div>
            <div class="o_owlboard_map_lists d-flex flex-column">
                <ol class="o_owlboard_map_countries list-unstyled m-0 overflow-y-auto">
                    <li t-foreach="this.drawing.countries" t-as="point" t-key="point_index">
                        <t t-call="web_owlboard.MapRow"><t t-set="fill" t-value="this.fillOf(point.value)"/></t>
                    </li>
                </ol>
                <ul t-if="this.drawing.unplaced.length" class="o_owlboard_map_unplaced list-unstyled m-0 overflow-y-auto" aria-label="Not on the map">
                    <li t-foreach="this.drawing.unplaced" t-as="point" t-key="point_index">
                        <t t-call="web_owlboard.MapRow"><t t-set="fill" t-value="'none'"/></t>
                    </li>
                </ul>
            </div>
        </div>
    </t>

    <t t-name="web_owlboard.MapRow">
        <button class="o_owlboard_link o_owlboard_row d-flex align-items-center gap-2 w-100 p-1 small"
                t-att-title="this.titleOf(point)" t-on-click="() => this.open(point)">
            <span class="o_owlboard_swatch" t-attf-style="background: {{ fill }}"/>
            <span class="o_owlboard_row_label me-auto text-truncate" t-out="point.label"/>
            <span class="o_owlboard_row_value fw-bold text-nowrap" t-out="this.textOf(point)"/>
        </button>
    </t>
</templates>
