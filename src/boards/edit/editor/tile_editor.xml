<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TileEditor">
        <Dialog title="this.heading" size="'xl'" contentClass="'o_owlboard_editor'" withBodyPadding="false">
            <div class="o_owlboard_kinds" role="radiogroup" aria-label="Kind of tile">
                <label t-foreach="this.kinds" t-as="kind" t-key="kind.name" class="o_owlboard_kind" t-att-data-kind="kind.name">
                    <input type="radio" name="o_owlboard_kind" class="visually-hidden" t-att-checked="kind.name === this.state.tile.kind" t-on-change="() => this.setKind(kind.name)"/>
                    <i class="fa fa-lg" t-att-class="kind.icon" aria-hidden="true"/>
                    <span t-out="kind.label"/>
                </label>
            </div>
            <div class="o_owlboard_editor_panes">
                <div class="o_owlboard_editor_form" t-ref="form">
                    <label class="o_owlboard_question o_owlboard_ask_title">
                        <span>Title</span>
                        <input type="text" class="o_input" t-att-value="this.state.title" t-att-placeholder="this.suggestion" t-on-input="(event) => this.setTitle(event.target.value)"/>
                    </label>
                    <QueryInput t-if="this.tileForm.source" query="this.state.tile.query" source="this.tileForm.source" usedModels="this.props.usedModels"
                                autoInterval="!!this.state.tile.options.auto_interval" update.bind="this.editQuery"/>
                    <OptionInput t-foreach="this.optionFields" t-as="field" t-key="this.keyOf(field)" field="field" query="this.state.tile.query"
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
                </div>
            </div>
            <t t-set-slot="footer">
                <button class="o_owlboard_confirm_tile btn btn-primary" t-att-disabled="this.state.isChecking" t-on-click="() => this.confirm()">
                    <t t-if="this.props.tile">Apply</t>
                    <t t-else="">Add to the board</t>
                </button>
                <button class="btn btn-secondary" t-on-click="() => this.props.close()">Cancel</button>
                <span class="o_owlboard_editor_problem text-danger align-self-center" role="alert" t-out="this.state.problem"/>
            </t>
        </Dialog>
    </t>
</templates>
