<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/widgets/summary/summary.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.Summary">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <button t-else="" type="button" class="o_owlboard_summary o_owlboard_widget_button text-nowrap" aria-haspopup="dialog" t-att-aria-label="this.label"
                t-att-aria-expanded="`${this.state.isOpen}`" t-on-click.stop="this.toggle" t-on-keydown="(event) => event.key === 'Enter' and event.stopPropagation()">
            <i class="fa fa-list-alt me-1" aria-hidden="true"/><t t-out="this.fetched.answer?.count ?? ''"/>
        </button>
    </t>

    <t t-name="web_owlboard.SummaryPopover">
        <t t-set="summary" t-value="this.fetched.answer"/>
        <!-- With a tab stop, Odoo moves the focus here, where Escape reaches no row or dialog beneath. -->
        <div class="o_owlboard_summary_popover p-3" tabindex="0" role="dialog" aria-label="Summary">
            <div t-if="!summary" class="o_owlboard_muted" role="status">
                <t t-if="this.fetched.failure" t-out="this.fetched.failure"/>
                <t t-else="">Loading…</t>
            </div>
            <t t-else="">
                <div class="d-flex flex-wrap align-items-baseline gap-1">
                    <b class="o_owlboard_summary_count me-auto pe-3" t-out="this.linesText(summary.count)"/>
                    <span t-foreach="summary.quantities" t-as="quantity" t-key="quantity_index" class="o_owlboard_summary_quantity px-2 rounded-pill bg-200"
                          t-out="this.quantityText(quantity)"/>
                </div>
                <table t-if="summary.lines.length" class="w-100 mt-2 border-top">
                    <tbody>
                        <tr t-foreach="summary.lines" t-as="line" t-key="line_index">
                            <td class="o_owlboard_summary_label text-truncate" t-att-title="line.label" t-out="line.label"/>
                            <td t-if="summary.quantities.length" class="ps-3 text-end o_owlboard_muted text-nowrap" t-out="line.quantity ? this.quantityText(line.quantity) : ''"/>
                            <td t-if="line.amount" class="ps-3 text-end text-nowrap" t-out="this.amountText(line.amount)"/>
                        </tr>
                    </tbody>
                </table>
                <div t-if="this.moreText(summary)" class="o_owlboard_muted fst-italic" t-out="this.moreText(summary)"/>
                <dl t-if="summary.amounts.length or this.fieldsOf(summary).length" class="m-0 mt-2 pt-2 border-top">
                    <t t-foreach="summary.amounts" t-as="amount" t-key="amount_index">
                        <dt t-out="summary.amount_label"/>
                        <dd class="o_owlboard_summary_amount" t-out="this.amountText(amount)"/>
                    </t>
                    <t t-foreach="this.fieldsOf(summary)" t-as="field" t-key="field_index">
                        <dt t-out="field[0]"/>
                        <dd t-out="field[1]"/>
                    </t>
                </dl>
            </t>
        </div>
    </t>
</templates>
