<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/records/records_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.RecordsTile">
        <t t-set="table" t-value="this.data"/>
        <div class="o_owlboard_table o_owlboard_scroller">
            <table class="w-100">
                <thead>
                    <tr>
                        <th t-foreach="table.columns" t-as="column" t-key="column_index" scope="col" t-att-class="{ o_owlboard_number: column.format }"
                            t-att-title="column.title ?? column.label" t-out="column.title ?? column.label"/>
                    </tr>
                </thead>
                <tbody>
                    <tr t-foreach="table.rows" t-as="row" t-key="row_index" class="o_owlboard_row cursor-pointer" t-on-click="() => this.open(row_index)">
                        <td t-foreach="row" t-as="cell" t-key="cell_index" t-att-class="{ o_owlboard_number: table.columns[cell_index].format }" t-att-title="cell.text">
                            <button t-if="cell_first" class="o_owlboard_link d-block text-truncate" t-out="cell.text || '—'"/>
                            <t t-else="" t-out="cell.text"/>
                        </td>
                    </tr>
                </tbody>
            </table>
        </div>
        <button t-if="this.seeAll" class="o_owlboard_link o_owlboard_see_all align-self-start small" t-out="this.seeAll"
                t-on-click="() => this.props.openRecords(this.props.figures.main.domain)"/>
    </t>
</templates>
