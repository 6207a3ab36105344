<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.DashboardRenderer">
        <div class="o_owlboard_dashboard_parts" t-att-class="{ o_sample_data_disabled: this.props.isSample }" t-att-inert="this.props.isSample"
             t-att-aria-busy="`${this.shown.loading}`">
            <div t-if="this.shown.failure" class="alert alert-warning m-0" role="alert">
                <t t-out="this.shown.failure"/>
                <button class="btn btn-link p-0 ms-2 align-baseline" t-on-click="this.retry">Retry</button>
            </div>
            <t t-set="figures" t-value="this.readings"/>
            <t t-foreach="this.props.archInfo.parts" t-as="part" t-key="part_index">
                <t t-call="web_owlboard.DashboardPart.{{ part.tag }}"/>
            </t>
        </div>
    </t>

    <t t-name="web_owlboard.DashboardPart.group">
        <section class="o_owlboard_part o_owlboard_group d-flex flex-column" t-att-style="this.styleOf(part)">
            <h2 t-if="part.label" class="o_owlboard_group_title" t-out="part.label"/>
            <div class="o_owlboard_columns" t-att-class="{ o_owlboard_compact: part.isCompact }">
                <t t-set="siblings" t-value="part.children"/>
                <t t-foreach="siblings" t-as="part" t-key="part_index">
                    <t t-call="web_owlboard.DashboardPart.{{ part.tag }}"/>
                </t>
            </div>
        </section>
    </t>

    <t t-name="web_owlboard.DashboardPart.statistic">
        <t t-set="reading" t-value="figures?.get(part.name)"/>
        <t t-set="statistic" t-value="part"/>
        <div class="o_owlboard_part o_owlboard_tile o_owlboard_statistic position-relative" t-att-data-name="part.name" t-att-style="this.styleOf(part)"
             t-att-class="{ o_owlboard_tile_error: reading?.problem }" t-att-data-tooltip="part.help">
            <div class="o_owlboard_tile_title text-break">
                <button t-if="part.click or (part.opensRecords and !reading?.problem)" class="o_owlboard_link stretched-link" t-att-aria-pressed="part.click ? `${part.name === this.props.selected}` : false"
                        t-att-aria-description="part.help" t-on-click="() => this.onClick(statistic)" t-out="part.label"/>
                <t t-else="" t-out="part.label"/>
            </div>
            <div class="o_owlboard_statistic_figure d-flex flex-wrap align-items-baseline column-gap-1">
                <span class="o_owlboard_value" t-attf-style="--characters: {{ Math.max(reading?.text.length ?? 0, 12) }}" t-out="reading?.text ?? (this.shown.failure ? '—' : '…')"/>
                <span t-if="part.valueLabel" class="o_owlboard_quiet" t-out="part.valueLabel"/>
                <span t-if="reading?.period" class="o_owlboard_quiet" t-out="reading.period"/>
            </div>
            <div t-if="reading?.unfiltered" class="o_owlboard_tile_note o_owlboard_unfiltered" role="status">
                <i class="fa fa-ban me-1" aria-hidden="true"/>
                <t t-out="reading.unfiltered"/>
            </div>
            <div t-if="reading?.problem" class="small text-danger" role="status" t-out="reading.problem"/>
            <div t-elif="reading?.warning" class="o_owlboard_tile_warning small" role="status" t-out="reading.warning"/>
        </div>
    </t>

    <t t-name="web_owlboard.DashboardPart.tile">
        <div class="o_owlboard_part o_owlboard_tile_part" t-attf-style="{{ this.styleOf(part) }} --rows: {{ part.rows }}">
            <TileFrame tile="part.tile" scope="this.scope"/>
        </div>
    </t>

    <t t-name="web_owlboard.DashboardPart.view">
        <div class="o_owlboard_part" t-att-style="this.styleOf(part)">
            <EmbeddedView type="part.type" viewRef="part.ref" resModel="this.props.resModel" domain="this.props.domain" context="this.props.context"
                          measure="this.measure" isSample="this.props.isSample"/>
        </div>
    </t>

    <t t-name="web_owlboard.DashboardPart.notice">
        <div class="o_owlboard_part alert alert-warning m-0" role="note" t-att-style="this.styleOf(part)" t-out="part.text"/>
    </t>

    <t t-name="web_owlboard.DashboardPart.widget">
        <ViewWidget node="part.node" resModel="this.props.resModel" domain="this.props.domain" context="this.props.context" style="this.styleOf(part)"/>
    </t>

    <t t-name="web_owlboard.DashboardPart.separator">
        <h2 t-if="part.label" class="o_owlboard_separator o_owlboard_group_title" t-att-style="this.styleOf(part)" t-out="part.label"/>
        <div t-else="" class="o_owlboard_separator" role="separator" t-att-style="this.styleOf(part)"/>
    </t>

    <t t-name="web_owlboard.DashboardPart.newline">
        <div class="o_owlboard_newline d-none"/>
    </t>

    <t t-name="web_owlboard.DashboardPart.markup">
        <t t-tag="part.name" t-att="this.attributesOf(part)">
            <t t-set="siblings" t-value="part.children"/>
            <t t-foreach="siblings" t-as="part" t-key="part_index">
                <t t-call="web_owlboard.DashboardPart.{{ part.tag }}"/>
            </t>
        </t>
    </t>

    <t t-name="web_owlboard.DashboardPart.text">
        <t t-out="part.text"/>
    </t>
</templates>
