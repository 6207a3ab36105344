<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/edit_screen.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.EditScreen">
        <div class="o_owlboard_editing" t-att-class="this.props.className">
            <Layout display="{ controlPanel: {} }">
                <t t-set-slot="control-panel-navigation-additional">
                    <div t-if="this.state.model" class="o_owlboard_edit_controls d-flex gap-1 text-nowrap">
                        <button class="o_owlboard_add_tile btn btn-secondary" data-hotkey="a" t-att-disabled="this.state.isSaving" t-on-click="() => this.openEditor()">
                            <i class="fa fa-plus me-1" aria-hidden="true"/>Add a tile
                        </button>
                        <div class="btn-group me-auto me-md-3">
                            <button class="o_owlboard_undo btn btn-secondary" data-tooltip="Undo" aria-label="Undo"
                                    t-att-disabled="!this.openModel?.history.canUndo" t-on-click="() => this.state.model.undo()">
                                <i class="fa fa-undo" aria-hidden="true"/>
                            </button>
                            <button class="o_owlboard_redo btn btn-secondary" data-tooltip="Redo" aria-label="Redo"
                                    t-att-disabled="!this.openModel?.history.canRedo" t-on-click="() => this.state.model.redo()">
                                <i class="fa fa-repeat" aria-hidden="true"/>
                            </button>
                        </div>
                        <button class="o_owlboard_save btn btn-primary" data-hotkey="s" t-att-disabled="this.state.isSaving" t-on-click="() => this.save()">Save</button>
                        <button class="o_owlboard_discard btn btn-secondary" data-hotkey="j" t-att-disabled="this.state.isSaving" t-on-click="() => this.leave()">Discard</button>
                    </div>
                </t>
                <div t-if="this.state.model" t-att-inert="this.state.isSaving">
                    <t t-set="draft" t-value="this.state.model.draft"/>
                    <div class="o_owlboard_settings d-flex flex-wrap gap-3 column-gap-md-4 p-3 border-bottom">
                        <label class="o_owlboard_board_name">
                            <span class="o_owlboard_quiet">Board name</span>
                            <input type="text" class="o_input fw-bold" required="" placeholder="e.g. My Week" t-att-value="draft.name"
                                   t-on-input="(event) => this.state.model.configure({ name: event.target.value })"/>
                        </label>
                        <label class="o_owlboard_board_period">
                            <span class="o_owlboard_quiet">Default period</span>
                            <Choice choices="this.editable.periods" value="draft.period" update="(period) => this.state.model.configure({ period })"/>
                        </label>
                        <label class="o_owlboard_board_compare">
                            <span class="o_owlboard_quiet">Compare with</span>
                            <Choice choices="this.comparisons" value="draft.compare" update="(compare) => this.state.model.configure({ compare })"/>
                        </label>
                        <label t-if="this.editable.can_share" class="o_owlboard_board_groups">
                            <span class="o_owlboard_quiet">Shared with</span>
                            <MultiRecordSelector resModel="'res.groups'" resIds="draft.group_ids" update.bind="this.share"
                                                 fieldString.translate="Groups" placeholder.translate="Only me"/>
                        </label>
                    </div>
                    <EditGrid t-if="draft.tiles.length" model="this.state.model" scope="this.scope" onEdit.bind="this.openEditor"/>
                    <div t-else="" class="p-3">
                        <button class="o_owlboard_first_tile btn w-100 py-5" t-on-click="() => this.openEditor()">
                            <i class="fa fa-3x fa-plus-circle d-block mb-2 text-primary" aria-hidden="true"/>
                            <span class="d-block fs-3 fw-bold">Add your first tile</span>
                            <span class="fw-normal">Ask for it in your own words, such as “revenue by country”.</span>
                        </button>
                    </div>
                    <div class="o_owlboard_announcement visually-hidden" role="status" t-out="this.state.model.announcement"/>
                </div>
                <div t-else="" class="o_view_nocontent">
                    <div class="o_nocontent_help">
                        <p class="o_view_nocontent_neutral_face">This board cannot be edited</p>
                        <p role="alert" t-out="this.state.failure"/>
                        <button class="btn btn-primary me-1" t-on-click="() => this.leave()">Back</button>
                        <button class="btn btn-secondary" t-on-click="() => this.load()">Retry</button>
                    </div>
                </div>
            </Layout>
        </div>
    </t>
</templates>
