<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.ChangeDialog">
        <Dialog title="this.title" size="'lg'">
            <div t-att-aria-busy="`${this.state.loading}`">
                <p class="o_owlboard_finding fs-5 text-break" t-att-class="{ 'd-none': this.state.failure }" role="status">
                    <t t-if="this.answer" t-out="this.finding"/>
                    <t t-else=""><i class="fa fa-circle-o-notch fa-spin me-2" aria-hidden="true"/>Looking for what explains most…</t>
                </p>
                <div t-if="this.answer" class="d-flex align-items-baseline gap-3 mb-3">
                    <label for="o_owlboard_change_grouping" class="fw-bold text-nowrap">Break down by</label>
                    <select id="o_owlboard_change_grouping" class="form-select w-auto min-w-0" t-on-change="(event) => this.load(event.target.value)">
                        <option t-foreach="this.answer.dimensions" t-as="choice" t-key="choice.groupby" t-att-value="choice.groupby"
                                t-att-selected="choice.groupby === this.state.groupby" t-out="choice.label"/>
                    </select>
                    <i t-if="this.state.loading" class="fa fa-circle-o-notch fa-spin" role="status" aria-label="Loading"/>
                </div>
                <div t-if="this.state.failure" class="alert alert-warning m-0" role="alert" t-out="this.state.failure"/>
                <div t-elif="this.answer" class="table-responsive">
                    <table class="o_owlboard_changes table table-sm align-middle m-0">
                        <thead>
                            <tr>
                                <th scope="col" t-out="this.dimension"/>
                                <th t-if="this.answer.is_sum" scope="col" class="text-end">Change</th>
                                <th t-else="" scope="col" class="text-end">Effect</th>
                                <td class="d-none d-md-table-cell"/>
                                <th scope="col" class="d-none d-md-table-cell text-end" t-out="this.periodLabel(this.answer.whole.previous_period)"/>
                                <th scope="col" class="text-end" t-out="this.daysOf(this.answer.whole)"/>
                            </tr>
                        </thead>
                        <tbody>
                            <tr t-foreach="this.lines" t-as="line" t-key="line_index" t-attf-class="o_owlboard_tone_{{ line.tone }}" t-att-class="{ 'fw-bolder': line.isTotal }">
                                <td class="o_owlboard_mover" t-out="line.label"/>
                                <td class="o_owlboard_moved text-end text-nowrap" t-out="line.text"/>
                                <td class="o_owlboard_moved_bar d-none d-md-table-cell">
                                    <span t-if="!line.isTotal" class="o_owlboard_bar"><span t-attf-style="width: {{ line.width }}%"/></span>
                                </td>
                                <td t-foreach="[['previous', 'previous_domain'], ['value', 'domain']]" t-as="side" t-key="side_index" class="text-end text-nowrap" t-att-class="{ 'd-none d-md-table-cell': side_first }">
                                    <t t-set="amount" t-value="line.figure?.[side[0]]"/>
                                    <button t-if="amount or (amount === 0 and !this.answer.is_sum)" class="btn btn-link p-0 border-0"
                                            t-on-click="() => this.open(line.label, line.figure, line.figure[side[1]])" t-out="this.format(amount)"/>
                                    <t t-elif="line.figure" t-out="this.format(amount)"/>
                                </td>
                            </tr>
                        </tbody>
                    </table>
                    <p t-if="!this.answer.is_sum" class="o_owlboard_muted small mt-2 mb-0">
                        The effect is how far a group moved the whole. In a rate or an average, a group does that by changing its own figure, or by gaining or losing weight while it is above or below the rest.
                    </p>
                </div>
            </div>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-on-click="() => this.props.close()">Close</button>
            </t>
        </Dialog>
    </t>
</templates>
