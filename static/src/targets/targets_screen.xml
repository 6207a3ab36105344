<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/targets/targets_screen.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TargetsScreen">
        <t t-set="choice" t-value="this.model.choice"/>
        <div class="o_owlboard_targets" t-att-class="this.props.className">
            <Layout display="{ controlPanel: {} }" className="'overflow-auto bg-view p-3'">
                <t t-set-slot="control-panel-create-button">
                    <button class="o_owlboard_save_targets btn btn-primary" data-hotkey="s" t-att-disabled="this.model.isBusy or !this.model.grid" t-on-click="() => this.save()">Save</button>
                    <button t-if="this.isDirty" class="o_owlboard_discard_targets btn btn-secondary" data-hotkey="j" t-on-click="() => this.model.open()">Discard</button>
                </t>
                <t t-set-slot="control-panel-navigation-additional">
                    <span class="o_owlboard_targets_status o_owlboard_muted align-self-center me-2" role="status"><t t-if="this.isDirty">Not saved yet</t></span>
                    <button class="o_owlboard_list_targets btn btn-secondary text-nowrap" t-on-click="() => this.openList()">List and import</button>
                </t>
                <div t-if="this.model.offer" class="d-flex flex-wrap align-items-end gap-3 mb-2">
                    <label>
                        <b class="d-block">Indicator</b>
                        <select class="o_owlboard_target_indicator form-select" t-on-change="(event) => this.choose({ indicator: event.target.value }, event.target)">
                            <optgroup t-foreach="this.apps" t-as="group" t-key="group.app" t-att-label="group.app">
                                <option t-foreach="group.offers" t-as="offer" t-key="offer.key" t-att-value="offer.key" t-att-selected="offer.key === choice.indicator" t-out="offer.name"/>
                            </optgroup>
                        </select>
                    </label>
                    <label>
                        <b class="d-block">For</b>
                        <select t-key="choice.indicator" class="o_owlboard_target_dimension form-select" t-on-change="(event) => this.choose({ dimension: event.target.value }, event.target)">
                            <option value="" t-att-selected="!choice.dimension">The company</option>
                            <option t-foreach="this.dimensions" t-as="it" t-key="it.name" t-att-value="it.name" t-att-selected="it.name === choice.dimension" t-out="it.label"/>
                        </select>
                    </label>
                    <label t-if="this.model.grid">
                        <b class="d-block">By</b>
                        <select class="o_owlboard_target_step form-select" t-on-change="(event) => this.choose({ step: event.target.value }, event.target)">
                            <option t-foreach="this.steps" t-as="step" t-key="step[0]" t-att-value="step[0]" t-att-selected="step[0] === this.grid.stored.step" t-out="step[1]"/>
                        </select>
                    </label>
                    <div class="d-flex align-items-center gap-2">
                        <button class="o_owlboard_earlier_year btn btn-secondary" aria-label="The year before" t-on-click="() => this.choose({ year: choice.year - 1 })"><i class="oi oi-chevron-left" aria-hidden="true"/></button>
                        <b class="fs-4" t-out="choice.year"/>
                        <button class="o_owlboard_later_year btn btn-secondary" aria-label="The year after" t-on-click="() => this.choose({ year: choice.year + 1 })"><i class="oi oi-chevron-right" aria-hidden="true"/></button>
                    </div>
                </div>
                <p t-elif="!this.messages.length" class="o_owlboard_muted">There is no indicator that you may read.</p>
                <p class="o_owlboard_muted" t-out="this.model.offer?.description"/>
                <div t-if="this.messages.length" class="o_owlboard_target_faults alert alert-danger" role="alert">
                    <b t-if="this.model.grid?.faults.length" class="d-block">Nothing is saved until these cells are mended.</b>
                    <div t-foreach="this.messages" t-as="message" t-key="message_index" t-out="message"/>
                </div>
                <t t-if="this.model.grid" t-call="web_owlboard.TargetsScreen.grid"/>
                <i t-elif="this.model.isBusy" class="fa fa-circle-o-notch fa-spin fa-2x o_owlboard_muted" role="status" aria-label="Loading"/>
            </Layout>
        </div>
    </t>

    <t t-name="web_owlboard.TargetsScreen.grid">
        <t t-set="stored" t-value="this.grid.stored"/>
        <t t-set="hasYear" t-value="stored.step !== 'year'"/>
        <div class="o_owlboard_target_grid overflow-x-auto">
            <table t-att-class="{ 'w-100': stored.step === 'month' }" t-on-keydown="this.onKeydown">
                <thead>
                    <tr>
                        <th scope="col"><t t-out="this.holders"/> <span t-if="this.unitName" class="o_owlboard_muted fw-normal" t-out="`(${this.unitName})`"/></th>
                        <th t-foreach="this.grid.columns" t-as="label" t-key="label" scope="col" t-out="label"/>
                        <th t-if="hasYear" scope="col">Whole year</th>
                    </tr>
                </thead>
                <tbody>
                    <tr t-foreach="this.grid.rows" t-as="row" t-key="row.res_id">
                        <th scope="row" class="text-truncate" t-att-title="row.name" t-out="row.name"/>
                        <td t-foreach="row.cells" t-as="cell" t-key="cell_index" t-att-class="{ o_owlboard_changed: cell.value !== row.saved[cell_index] }">
                            <input type="text" inputmode="decimal" autocomplete="off" t-att-value="cell.text" t-att-aria-label="`${row.name}, ${this.grid.columns[cell_index]}`" t-att-aria-invalid="cell.error ? 'true' : false"
                                   t-on-change="(event) => this.setCell(row, cell_index, event.target)" t-on-paste="(event) => this.onPaste(event, row_index, cell_index)"/>
                        </td>
                        <td t-if="hasYear" class="o_owlboard_year">
                            <input type="text" inputmode="decimal" autocomplete="off" t-att-value="this.grid.format(this.grid.yearOf(row))" t-att-aria-label="`${row.name}, ${choice.year}`"
                                   t-on-change="(event) => this.setYear(row, event.target)"/>
                        </td>
                    </tr>
                    <tr t-if="!this.grid.rows.length">
                        <td t-att-colspan="this.grid.columns.length + 2">
                            <input type="text" class="text-start" readonly="readonly" placeholder="Paste names and their figures here, or add a row below." aria-label="Paste names and their figures here, or add a row below." t-on-paste="(event) => this.onPaste(event, 0, 0)"/>
                        </td>
                    </tr>
                </tbody>
                <tfoot t-if="stored.model and stored.adds_up">
                    <tr>
                        <th scope="row">Total</th>
                        <td t-foreach="this.grid.totals" t-as="total" t-key="total_index" t-out="this.grid.format(total)"/>
                        <td t-if="hasYear" t-out="this.grid.format(this.grid.total)"/>
                    </tr>
                </tfoot>
            </table>
        </div>
        <label t-if="stored.model" class="o_owlboard_add_holder d-block my-2">
            <span class="visually-hidden">Add a row</span>
            <RecordSelector t-key="this.grid.rows.length" resModel="stored.model" resId="false" placeholder.translate="Add a row…" update.bind="this.addRow"/>
        </label>
        <p t-if="this.grid.leftOut.length" class="o_owlboard_left_out alert alert-warning py-2 mt-3" role="status">
            <span>The company's results are held against this total, which has no target for:</span> <t t-out="this.grid.leftOut.join(', ')"/>
        </p>
        <p class="o_owlboard_muted mt-3">
            <span>Type, or paste cells from a spreadsheet. A first column of names finds its rows.</span>
            <span t-if="stored.model and stored.adds_up"> Where the company has no target of its own, it has their total.</span>
        </p>
        <div class="o_owlboard_target_tools d-flex flex-column gap-2">
            <label t-if="hasYear and !stored.is_level" class="d-flex flex-wrap align-items-baseline gap-2">
                <span>A figure typed under “Whole year” is spread</span>
                <select class="o_owlboard_spread form-select w-auto" t-on-change="(event) => this.tools.bySeasons = !!event.target.value">
                    <option value="" t-att-selected="!this.tools.bySeasons">Evenly</option>
                    <option value="seasons" t-att-selected="this.tools.bySeasons">By last year's seasons</option>
                </select>
            </label>
            <div class="d-flex flex-wrap align-items-baseline gap-2">
                <select class="o_owlboard_copy_source form-select w-auto" aria-label="What to copy" t-on-change="(event) => this.tools.source = event.target.value">
                    <option value="last_results" t-att-selected="this.tools.source === 'last_results'">Last year's results</option>
                    <option value="last_targets" t-att-selected="this.tools.source === 'last_targets'">Last year's targets</option>
                </select>
                <label class="d-flex align-items-baseline gap-2">
                    <span>plus</span>
                    <input type="number" step="any" class="o_owlboard_copy_percent form-control" t-att-value="this.tools.percent" t-on-change="(event) => this.tools.percent = event.target.valueAsNumber || 0"/>
                    <span>%</span>
                </label>
                <button class="o_owlboard_copy_year btn btn-secondary" t-on-click="() => this.copyLastYear()">Fill in</button>
            </div>
            <p t-if="this.lastYearNote" class="o_owlboard_muted" t-out="this.lastYearNote"/>
        </div>
    </t>
</templates>
