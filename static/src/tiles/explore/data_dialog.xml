<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/explore/data_dialog.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.DataDialog">
        <t t-set="table" t-value="this.props.table"/>
        <Dialog title="this.props.name" size="table.columns.length > 3 ? 'lg' : 'md'">
            <div class="table-responsive" tabindex="0">
                <table class="o_owlboard_data table table-sm m-0">
                    <thead>
                        <tr><th t-foreach="table.columns" t-as="column" t-key="column_index" scope="col" t-att-class="this.alignment(column_index)" t-out="column.label"/></tr>
                    </thead>
                    <tbody>
                        <tr t-foreach="table.rows" t-as="row" t-key="row_index">
                            <td t-foreach="row" t-as="cell" t-key="cell_index" t-att-class="this.alignment(cell_index)">
                                <t t-call="web_owlboard.DataDialog.cell"/>
                            </td>
                        </tr>
                    </tbody>
                    <tfoot t-if="table.total">
                        <tr class="fw-bold">
                            <td t-foreach="table.total" t-as="cell" t-key="cell_index" t-att-class="this.alignment(cell_index)">
                                <t t-call="web_owlboard.DataDialog.cell"/>
                            </td>
                        </tr>
                    </tfoot>
                </table>
            </div>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-on-click="() => this.props.close()">Close</button>
                <button class="btn btn-secondary" t-on-click="() => this.saveXlsx(this.props.name, this.props.table)">Export as XLSX</button>
                <button class="btn btn-secondary" t-on-click="() => this.saveCsv(this.props.name, this.props.table)">Export as CSV</button>
            </t>
        </Dialog>
    </t>

    <t t-name="web_owlboard.DataDialog.cell">
        <span t-att-class="{ 'me-1': cell.change }" t-out="cell.text"/>
        <t t-if="cell.pace" t-call="web_owlboard.PaceBadge">
            <t t-set="words" t-value="cell.pace"/>
            <t t-set="text" t-value="cell.pace.brief"/>
        </t>
        <t t-if="cell.change" t-call="web_owlboard.ChangeBadge">
            <t t-set="change" t-value="cell.change"/>
        </t>
    </t>
</templates>
