<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.HeatmapTile">
        <t t-set="grid" t-value="this.heat"/>
        <t t-set="entry" t-value="grid.rows.flatMap((row) => row.cells).find((cell) => cell)"/>
        <div class="o_owlboard_heatmap o_owlboard_scroller">
            <table t-on-keydown="this.onKeydown">
                <thead>
                    <tr>
                        <td/>
                        <th t-foreach="grid.columns" t-as="column" t-key="column_index" scope="col" t-att-class="{ o_owlboard_wordy: column.length > 9 }" t-att-title="column"><span t-out="column"/></th>
                    </tr>
                </thead>
                <tbody>
                    <tr t-foreach="grid.rows" t-as="row" t-key="row_index">
                        <th scope="row" class="text-truncate" t-att-title="row.label" t-out="row.label"/>
                        <td t-foreach="row.cells" t-as="cell" t-key="cell_index">
                            <button t-if="cell" t-attf-class="o_owlboard_tone_{{ cell.tone }}" t-attf-style="--heat: {{ cell.heat }}" t-att-tabindex="cell === entry ? '0' : '-1'"
                                    t-att-title="cell.description" t-att-aria-label="cell.description" t-on-click="() => this.props.openRecords(cell.domain, cell.label)" t-out="cell.text"/>
                        </td>
                    </tr>
                </tbody>
            </table>
        </div>
        <span t-if="grid.isCut" class="o_owlboard_quiet">Not all values are shown.</span>
    </t>
</templates>
