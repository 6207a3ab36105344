<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/definition/definition_field.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.DefinitionField">
        <t t-set="plain" t-value="this.state.plain"/>
        <div class="o_owlboard_definition row g-4">
            <div class="col-lg-7">
                <div class="o_owlboard_editor_form p-0" t-att-inert="this.props.readonly">
                    <div class="mb-3">
                        <Chips choices="this.ways" value="this.state.isFormula ? 'formula' : 'records'" label.translate="Defined as"
                               update.bind="this.setWay"/>
                    </div>
                    <t t-if="this.state.isFormula">
                        <label class="o_owlboard_question">
                            <span>Formula</span>
                            <input type="text" class="o_owlboard_formula_text o_input" t-att-value="this.state.words"
                                   t-on-input="(event) => this.change({ words: event.target.value })"/>
                        </label>
                        <div class="o_owlboard_question">
                            <span/>
                            <div class="d-flex flex-column gap-2">
                                <Choice t-key="this.state.words" choices="this.indicators" value="''" label.translate="Insert an indicator" update.bind="this.insert"/>
                                <span class="o_owlboard_formula_fault text-danger" role="status" t-out="this.unknown"/>
                                <span class="o_owlboard_quiet">Join indicators with + - * / and parentheses. It can be split by whatever they all have.</span>
                            </div>
                        </div>
                    </t>
                    <t t-else="">
                        <QueryInput query="this.query" hasPeriod="false" update.bind="this.editQuery"/>
                        <t t-if="plain.model and this.state.vocabulary">
                            <CheckBox t-if="this.canBeBalance" className="'form-switch mb-2'" value="!!plain.balance" onChange="(value) => this.edit({ balance: value || undefined })">
                                A balance: add up everything until the end of the period
                            </CheckBox>
                            <CheckBox t-if="plain.date_field and this.canBeNegated" className="'form-switch mb-2'" value="plain.rate === 'date'" onChange="(value) => this.edit({ rate: value ? 'date' : undefined })">
                                Convert amounts at the rate of each record's date
                            </CheckBox>
                            <CheckBox t-if="this.canBeNegated" className="'form-switch mb-2'" value="!!plain.negate" onChange="(value) => this.edit({ negate: value || undefined })">
                                Turn the sign round
                            </CheckBox>
                            <div class="fw-bold mt-3 mb-2">It can be split by</div>
                            <DimensionList t-key="plain.model" model="plain.model" dimensions="plain.dimensions ?? {}" vocabulary="this.state.vocabulary"
                                           update.alike="(dimensions) => this.edit({ dimensions })"/>
                            <div t-if="plain.lines" class="o_owlboard_lines mt-3">
                                <CheckBox className="'form-switch mb-2'" value="this.state.hasLines" onChange="(hasLines) => this.change({ hasLines })">
                                    <t t-out="this.linesLabel"/>
                                </CheckBox>
                                <t t-set="description" t-value="this.catalog.known(plain.lines.model)"/>
                                <MeasureInput t-if="this.state.hasLines and description" description="description" value="plain.lines.measure ?? '__count'"
                                              update="(measure) => this.edit({ lines: Object.assign({}, plain.lines, { measure }) })"/>
                            </div>
                        </t>
                    </t>
                </div>
            </div>
            <div class="col-lg-5" role="region" aria-label="Preview">
                <t t-set="tile" t-value="this.preview"/>
                <t t-if="tile">
                    <div class="o_owlboard_answer">
                        <TileFrame t-key="tile.kind" tile="tile" scope="this.scope" menu="false" inert="true"/>
                    </div>
                    <p class="o_owlboard_quiet mt-1">The preview is of this year, and of the records that you may see.</p>
                </t>
            </div>
        </div>
    </t>

    <t t-name="web_owlboard.DimensionList">
        <div class="o_owlboard_dimensions d-flex flex-column gap-2">
            <div t-foreach="this.rows" t-as="row" t-key="row.path + row.key" class="o_owlboard_pair">
                <FieldInput model="this.props.model" path="row.path" label.translate="Field" placeholder="''" isGrouping="true" accepts.bind="this.canSplit"
                            update="(path) => this.set(row.key, path)"/>
                <Choice choices="row.choices" value="row.key" label.translate="Called" update="(word) => this.set(row.key, row.path, word)"/>
            </div>
            <FieldInput t-key="this.rows.length" model="this.props.model" path="''" label.translate="Add a field" placeholder.translate="Add a field" isGrouping="true"
                        accepts.bind="this.canSplit" update="(path) => this.set(null, path)"/>
        </div>
    </t>
</templates>
