<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/editor/further_figures.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FurtherFigures">
        <div t-ref="root">
            <div t-foreach="this.entries" t-as="entry" t-key="`${this.entries.length} ${entry_index}`" class="o_owlboard_further_figure d-flex align-items-baseline gap-2">
                <code t-if="this.hasFormula" class="o_owlboard_muted" t-out="this.letterAt(entry_index)"/>
                <div t-if="entry.measure or this.isIndicator(entry)" class="o_owlboard_pair mb-2 min-w-0">
                    <span t-if="entry.measure and !this.description" t-out="entry.measure"/>
                    <MeasureInput t-elif="entry.measure" description="this.description" value="entry.measure" update="(measure) => this.edit(entry_index, { measure })"/>
                    <Choice t-else="" choices="this.indicators" value="entry.query.indicator" label.translate="Indicator" update="(indicator) => this.edit(entry_index, { query: { indicator } })"/>
                    <t t-if="this.props.hasShapes" t-call="web_owlboard.FurtherFigures.shape"/>
                </div>
                <div t-else="" class="o_owlboard_subquery flex-grow-1 min-w-0">
                    <label class="o_owlboard_question o_owlboard_ask_label">
                        <span>Name</span>
                        <input type="text" class="o_input" t-att-value="entry.label ?? ''" t-on-input="(event) => this.edit(entry_index, { label: event.target.value || undefined })"/>
                    </label>
                    <QueryInput t-if="entry.query" query="entry.query" canSwitch="true" update="(change) => this.editQuery(entry_index, change)"/>
                    <t t-else="">
                        <label class="o_owlboard_question o_owlboard_ask_formula">
                            <span>Formula</span>
                            <input type="text" class="o_input" required="required" t-att-value="entry.formula" t-on-input="(event) => this.edit(entry_index, { formula: event.target.value })"/>
                        </label>
                        <p class="o_owlboard_hint o_owlboard_quiet">The tile's own figure is a. The others have their letters beside them.</p>
                        <label class="o_owlboard_question o_owlboard_ask_unit">
                            <span>Shown as</span>
                            <Choice choices="this.units" value="entry.unit ?? ''" update="(unit) => this.edit(entry_index, { unit: unit || undefined })"/>
                        </label>
                    </t>
                    <label t-if="this.props.hasShapes" class="o_owlboard_question">
                        <span>Drawn as</span>
                        <t t-call="web_owlboard.FurtherFigures.shape"/>
                    </label>
                </div>
                <button type="button" class="btn btn-link fa fa-trash-o px-1" aria-label="Remove" t-on-click="() => this.remove(entry_index)"/>
            </div>
            <div t-if="this.hasRoom" class="d-flex flex-wrap column-gap-3 mb-3">
                <button t-if="this.next" type="button" class="o_owlboard_add_further btn btn-link p-0" t-on-click="() => this.add(this.next)">Add a figure</button>
                <t t-if="!this.props.onlyMeasures">
                    <button type="button" class="o_owlboard_add_filtered btn btn-link p-0" t-on-click="() => this.addFiltered()">Add one with its own filter</button>
                    <button type="button" class="o_owlboard_add_formula btn btn-link p-0" t-on-click="() => this.addFormula()">Add a formula</button>
                </t>
            </div>
            <label t-if="this.rankings.length" class="o_owlboard_question o_owlboard_ask_ranking">
                <span>Rank by</span>
                <Choice choices="this.rankings" value="this.ranking" update.bind="this.rankBy"/>
            </label>
        </div>
    </t>

    <t t-name="web_owlboard.FurtherFigures.shape">
        <Choice choices="this.shapes" value="entry.shape ?? ''" label.translate="Drawn as" update="(shape) => this.edit(entry_index, { shape: shape || undefined })"/>
    </t>
</templates>
