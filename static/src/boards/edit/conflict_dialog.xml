<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/conflict_dialog.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.ConflictDialog">
        <Dialog title="this.title" contentClass="'o_owlboard_conflicts'">
            <p>Nothing has been saved yet. Choose what to keep where you both changed the same thing. All other changes, theirs and yours, are kept.</p>
            <fieldset t-foreach="this.props.conflicts" t-as="conflict" t-key="conflict.id" class="o_owlboard_conflict mb-3">
                <legend class="fs-5 fw-bold" t-out="this.subject(conflict)"/>
                <div class="row g-2">
                    <div t-foreach="['mine', 'theirs']" t-as="side" t-key="side" class="col-md-6">
                        <t t-set="version" t-value="this.version(conflict, side)"/>
                        <label class="d-block h-100 p-2 border rounded cursor-pointer" t-att-class="{ 'border-primary': this.choices[conflict.id] === side }">
                            <input type="radio" class="form-check-input me-2" t-att-name="conflict.id" t-att-value="side" t-on-change="() => this.choices[conflict.id] = side"/>
                            <b t-if="side === 'mine'">Yours</b>
                            <b t-else="">Theirs</b>
                            <div t-if="version.tile" class="o_owlboard_version mt-2">
                                <TileFrame tile="version.tile" scope="this.props.scope" menu="false" inert="true"/>
                            </div>
                            <div t-elif="version.layout" class="o_owlboard_plan mt-2">
                                <span t-foreach="version.layout" t-as="tile" t-key="tile.key" class="text-truncate" t-out="tile.name"
                                      t-attf-style="grid-area: {{ tile.y + 1 }} / {{ tile.x + 1 }} / span {{ tile.h }} / span {{ tile.w }}"/>
                            </div>
                            <div t-elif="version.groupIds" class="mt-2" inert="">
                                <MultiRecordSelector resModel="'res.groups'" resIds="version.groupIds" update="() => {}"/>
                            </div>
                            <div t-else="" class="mt-1 text-break" t-out="version.text"/>
                        </label>
                    </div>
                </div>
                <label t-if="conflict.about === 'content'" class="p-2 cursor-pointer">
                    <input type="radio" class="form-check-input me-2" t-att-name="conflict.id" value="both" t-on-change="() => this.choices[conflict.id] = 'both'"/>
                    <b>Keep both, as two tiles</b>
                </label>
            </fieldset>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-att-disabled="!this.isSettled" t-on-click="() => this.confirm()">Save</button>
                <button class="btn btn-secondary" t-on-click="() => this.props.close()">Keep editing</button>
            </t>
        </Dialog>
    </t>
</templates>
