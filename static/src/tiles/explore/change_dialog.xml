<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/explore/change_dialog.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.ChangeDialog">
        <Dialog title="this.props.title" size="'lg'">
            <div class="d-flex align-items-baseline gap-3 mb-3">
                <label for="o_owlboard_change_grouping" class="fw-bold text-nowrap">Break down by</label>
                <select id="o_owlboard_change_grouping" class="form-select w-auto min-w-0" t-on-change="(event) => this.groupBy(event.target.value)">
                    <option t-foreach="this.props.groupings" t-as="grouping" t-key="grouping.name" t-att-value="grouping.name"
                            t-att-selected="grouping.name === this.state.grouping" t-out="grouping.label"/>
                </select>
                <i t-if="this.results.state.loading" class="fa fa-circle-o-notch fa-spin" role="status" aria-label="Loading"/>
            </div>
            <div t-if="this.failure" class="alert alert-warning m-0" role="alert" t-out="this.failure"/>
            <div t-elif="this.figure" class="table-responsive">
                <table class="o_owlboard_changes table table-sm align-middle m-0" t-att-aria-busy="`${this.results.state.loading}`">
                    <thead>
                        <tr>
                            <th scope="col" t-out="this.figure.levels[0].label"/>
                            <th scope="col" class="text-end">Change</th>
                            <td class="d-none d-md-table-cell"/>
                            <th scope="col" class="d-none d-md-table-cell text-end" t-out="this.periodLabel(this.figure.previous_period)"/>
                            <th scope="col" class="text-end" t-out="this.daysOf(this.figure)"/>
                        </tr>
                    </thead>
                    <tbody>
                        <tr t-foreach="this.lines" t-as="line" t-key="line_index" t-attf-class="o_owlboard_tone_{{ line.tone }}" t-att-class="{ 'fw-bolder': line.isTotal }">
                            <td class="o_owlboard_mover" t-out="line.label"/>
                            <td class="o_owlboard_moved text-end text-nowrap" t-out="this.signed(line.change)"/>
                            <td class="o_owlboard_moved_bar d-none d-md-table-cell">
                                <span t-if="!line.isTotal" class="o_owlboard_bar"><span t-attf-style="width: {{ line.width }}%"/></span>
                            </td>
                            <td t-foreach="[[line.previous, line.previousDomain], [line.value, line.domain]]" t-as="side" t-key="side_index" class="text-end text-nowrap" t-att-class="{ 'd-none d-md-table-cell': side_first }">
                                <button t-if="side[0] and side[1]" class="btn btn-link p-0 border-0" t-on-click="() => this.open(line.label, side[1])" t-out="this.format(side[0])"/>
                                <t t-else="" t-out="this.format(side[0])"/>
                            </td>
                        </tr>
                    </tbody>
                </table>
            </div>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-on-click="() => this.props.close()">Close</button>
            </t>
        </Dialog>
    </t>
</templates>
