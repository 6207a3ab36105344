<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/table/table_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TableTile">
        <t t-set="table" t-value="this.data"/>
        <div t-ref="scroller" class="o_owlboard_table o_owlboard_figures o_owlboard_scroller">
            <table class="w-100" t-on-keydown="this.moveAmongCells">
                <thead>
                    <tr>
                        <th t-foreach="table.columns" t-as="column" t-key="column_index" scope="col" t-att-aria-sort="this.sortOf(column)"
                            t-att-class="{ o_owlboard_number: column.format, o_owlboard_detail: column.isDetail, o_owlboard_subtotal: column.isTotal }">
                            <button class="o_owlboard_link o_owlboard_sort" t-att-tabindex="column_first ? false : -1" t-on-click="() => this.sortBy(column)">
                                <t t-out="column.title ?? column.label"/>
                                <i t-if="this.sortOf(column)" class="fa ms-1" t-att-class="this.state.sort.descending ? 'fa-angle-down' : 'fa-angle-up'" aria-hidden="true"/>
                            </button>
                        </th>
                    </tr>
                </thead>
                <tbody>
                    <tr t-foreach="table.rows" t-as="row" t-key="row_index" class="o_owlboard_row cursor-pointer">
                        <t t-call="web_owlboard.TableTile.cells"/>
                    </tr>
                </tbody>
                <tfoot t-if="table.total">
                    <tr class="o_owlboard_row cursor-pointer fw-bold">
                        <t t-call="web_owlboard.TableTile.cells">
                            <t t-set="row" t-value="table.total"/>
                        </t>
                    </tr>
                </tfoot>
            </table>
        </div>
        <span t-if="this.cut" class="o_owlboard_cut o_owlboard_quiet" t-out="this.cut"/>
    </t>

    <t t-name="web_owlboard.TableTile.cells">
        <t t-foreach="row" t-as="cell" t-key="cell_index">
            <t t-set="column" t-value="table.columns[cell_index]"/>
            <td t-att-class="{ o_owlboard_number: column.format, o_owlboard_detail: column.isDetail, o_owlboard_subtotal: column.isTotal }"
                t-att-style="cell.bar ? `--bar: ${cell.bar}` : false" t-att-title="column.format ? false : cell.text" t-on-click="() => this.open(row, cell)">
                <button t-if="cell_first" class="o_owlboard_link d-block text-truncate" t-out="cell.text || '—'"/>
                <t t-else="" t-tag="cell.lead ? 'button' : 'span'" t-att-class="{ o_owlboard_link: cell.lead }" t-att-tabindex="cell.lead ? -1 : false">
                    <span t-att-class="{ 'o_owlboard_difference me-1': cell.change }" t-out="cell.text"/>
                    <t t-if="cell.pace" t-call="web_owlboard.PaceBadge">
                        <t t-set="words" t-value="cell.pace"/>
                        <t t-set="text" t-value="cell.pace.brief"/>
                    </t>
                    <t t-if="cell.change" t-call="web_owlboard.ChangeBadge">
                        <t t-set="change" t-value="cell.change"/>
                    </t>
                </t>
            </td>
        </t>
    </t>
</templates>
