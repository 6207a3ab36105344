<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/editor/tile_editor.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TileEditor">
        <Dialog title="this.heading" size="'xl'" contentClass="'o_owlboard_editor'" withBodyPadding="false">
            <div t-if="!this.state.isAsking" class="o_owlboard_kinds" role="radiogroup" aria-label="Kind of tile">
                <label t-foreach="this.kinds" t-as="kind" t-key="kind.name" class="o_owlboard_kind" t-att-data-kind="kind.name">
                    <input type="radio" name="o_owlboard_kind" class="visually-hidden" t-att-checked="kind.name === this.state.tile.kind" t-on-change="() => this.setKind(kind.name)"/>
                    <i class="fa fa-lg" t-att-class="kind.icon" aria-hidden="true"/>
                    <span t-out="kind.label"/>
                </label>
            </div>
            <div class="o_owlboard_editor_panes" t-att-class="{ o_owlboard_asking: this.state.isAsking }">
                <div t-if="this.state.isAsking" class="o_owlboard_editor_form">
                    <FirstStep question="this.question" onAnswer.bind="this.leaveQuestion" onRecords.bind="this.useRecords"/>
                </div>
                <div t-else="" class="o_owlboard_editor_form" t-ref="form">
                    <t t-if="this.state.tile.query?.indicator">
                        <Understanding t-if="this.state.understanding?.understood.length" answer="this.state.understanding"/>
                        <IndicatorInput query="this.state.tile.query" autoInterval="!!this.state.tile.options.auto_interval" hasLimit="!!this.tileForm.source.limit"
                                        update.bind="this.editQuery" split.bind="this.split" onChange.bind="this.askAgain"/>
                    </t>
                    <button t-else="" type="button" class="o_owlboard_back_to_question btn btn-link p-0 mb-3" t-on-click="() => this.askAgain()">
                        <i class="oi oi-arrow-left me-1" aria-hidden="true"/>Choose an indicator instead
                    </button>
                    <label class="o_owlboard_question o_owlboard_ask_title">
                        <span>Title</span>
                        <input type="text" class="o_input" t-att-value="this.state.title" t-att-placeholder="this.suggestion" t-on-input="(event) => this.setTitle(event.target.value)"/>
                    </label>
                    <QueryInput t-if="this.tileForm.source and !this.state.tile.query?.indicator" query="this.state.tile.query" source="this.tileForm.source" usedModels="this.props.usedModels"
                                autoInterval="!!this.state.tile.options.auto_interval" update.bind="this.editQuery"/>
                    <RowQuestions t-if="this.tileForm.source and this.catalog.about(this.state.tile.query)" query="this.state.tile.query" source="this.tileForm.source" update.bind="this.editQuery"/>
                    <OptionInput t-foreach="this.optionFields" t-as="field" t-key="this.keyOf(field)" field="field" query="this.state.tile.query" options="this.state.tile.options"
                                 value="this.state.tile.options[field.name] ?? undefined" update="(change) => this.editOption(field, change)"/>
                </div>
                <div class="o_owlboard_editor_preview" role="region" aria-label="Preview">
                    <t t-set="missing" t-value="this.missingFrom(this.state.preview)"/>
                    <div t-if="missing" class="o_owlboard_notice">
                        <i class="fa fa-3x fa-eye opacity-25" aria-hidden="true"/>
                        <b>Preview</b>
                        <span t-out="missing"/>
                    </div>
                    <div t-else="" class="o_owlboard_still" t-att-style="this.previewStyle">
                        <TileFrame t-key="this.state.preview.kind" tile="this.state.preview" scope="this.props.scope" menu="false" inert="true"/>
                    </div>
                    <span t-if="!missing and this.periodNote" class="o_owlboard_preview_period o_owlboard_quiet" t-out="this.periodNote"/>
                </div>
            </div>
            <t t-set-slot="footer">
                <button class="o_owlboard_confirm_tile btn btn-primary" t-att-disabled="this.state.isChecking" t-on-click="() => this.confirm()">
                    <t t-if="this.props.tile">Apply</t>
                    <t t-else="">Add to the board</t>
                </button>
                <button t-if="this.state.isAsking and this.question.answer?.query" class="o_owlboard_adjust btn btn-secondary" t-on-click="() => this.leaveQuestion()">Adjust it</button>
                <button class="btn btn-secondary" t-on-click="() => this.props.close()">Cancel</button>
                <span class="o_owlboard_editor_problem text-danger align-self-center" role="alert" t-out="this.state.problem"/>
            </t>
        </Dialog>
    </t>

    <t t-name="web_owlboard.FirstStep">
        <AskBox question="this.props.question" offers="this.catalog.offers" onDone="this.props.onAnswer">
            <t t-set-slot="aside">
                <button type="button" class="o_owlboard_by_fields btn btn-link p-0 mt-2 text-start" t-on-click="() => this.props.onRecords()">
                    Or build it from any records and fields, or add a text or a list
                </button>
            </t>
            <section t-if="this.records.length" aria-label="Records">
                <h3 class="o_owlboard_offers_title">Records</h3>
                <button t-foreach="this.records" t-as="choice" t-key="choice_index" type="button" class="o_owlboard_offer" t-att-data-model="choice.model"
                        t-on-click="() => this.props.onRecords(choice)">
                    <b t-out="choice.label"/>
                    <span t-if="choice.path" class="o_owlboard_quiet" t-out="choice.path"/>
                </button>
            </section>
        </AskBox>
    </t>
</templates>
