<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/views/figure_list/figure_list.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FigureList">
        <div class="o_owlboard_figure_list d-flex flex-column h-100 w-100">
            <div class="o_owlboard_figure_bar d-flex flex-wrap align-items-center column-gap-3 row-gap-1 px-3 py-2 border-bottom bg-view" role="status">
                <t t-if="this.formula">
                    <b t-out="this.formula.text"/>
                    <div class="btn-group btn-group-sm">
                        <button t-foreach="this.formula.parts" t-as="part" t-key="part.name" class="o_owlboard_figure_part btn btn-secondary" t-att-class="{ active: part.isShown }"
                                t-att-aria-pressed="`${part.isShown}`" t-on-click="() => this.showPart(part.name)" t-out="part.text"/>
                    </div>
                </t>
                <span t-foreach="this.summary" t-as="text" t-key="text_index" t-att-class="text_first and !this.formula ? 'fw-bolder' : 'o_owlboard_muted'" t-out="text"/>
                <span t-if="this.notes.length" class="o_owlboard_figure_notes o_owlboard_muted" t-out="this.notes.join(' · ')"/>
                <span t-if="this.problem">
                    <i class="fa fa-exclamation-triangle text-warning me-1" role="img" aria-label="Warning"/>
                    <t t-out="this.problem"/>
                </span>
                <span t-elif="!this.figure">…</span>
            </div>
            <TotalsRenderer t-props="this.props" totals="this.totals"/>
        </div>
    </t>
</templates>
