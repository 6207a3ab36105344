<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/edit_grid.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.EditGrid">
        <div t-ref="root" t-att-data-focus="this.focus.key">
            <div t-if="this.ui.isSmall" class="o_owlboard_edit_column">
                <div t-foreach="this.tiles" t-as="tile" t-key="tile.key" class="o_owlboard_edit_item" t-attf-style="--h: {{ tile.h }}"
                     t-att-data-key="tile.key" tabindex="0" role="group" t-att-aria-label="tile.name" t-on-keydown="(event) => this.onKeydown(event, tile)">
                    <t t-call="web_owlboard.EditGrid.tile"/>
                </div>
            </div>
            <div t-else="" class="o_owlboard_edit_grid grid-stack" t-ref="grid">
                <div t-foreach="this.tiles" t-as="tile" t-key="tile.key" class="o_owlboard_edit_item grid-stack-item"
                     t-att-data-key="tile.key" tabindex="0" role="group" t-att-aria-label="tile.name" aria-describedby="o_owlboard_edit_help"
                     t-on-keydown="(event) => this.onKeydown(event, tile)">
                    <div class="grid-stack-item-content" t-on-dblclick="() => this.props.onEdit(tile)">
                        <t t-call="web_owlboard.EditGrid.tile"/>
                    </div>
                </div>
            </div>
            <p t-if="!this.ui.isSmall" id="o_owlboard_edit_help" class="o_owlboard_quiet px-3 text-center">
                Drag a tile to move it, or its corner to resize it. By keyboard: arrows move, Shift and arrows resize, Enter edits, D duplicates, Delete removes.
            </p>
        </div>
    </t>

    <t t-name="web_owlboard.EditGrid.tile">
        <div class="o_owlboard_still">
            <TileFrame tile="tile" scope="this.props.scope" menu="false" inert="true"/>
        </div>
        <div class="o_owlboard_edit_tools d-flex" t-on-dblclick.stop="() => {}">
            <t t-if="this.ui.isSmall">
                <button class="o_owlboard_move_up btn fa fa-arrow-up" aria-label="Move up" t-att-disabled="tile_first" t-on-click="() => this.props.model.nudge(tile.key, ['order', -1])"/>
                <button class="o_owlboard_move_down btn fa fa-arrow-down" aria-label="Move down" t-att-disabled="tile_last" t-on-click="() => this.props.model.nudge(tile.key, ['order', 1])"/>
                <button class="btn fa fa-compress" aria-label="Shorter" t-att-disabled="tile.h === 1" t-on-click="() => this.props.model.nudge(tile.key, ['height', -1])"/>
                <button class="btn fa fa-expand me-auto" aria-label="Taller" t-on-click="() => this.props.model.nudge(tile.key, ['height', 1])"/>
            </t>
            <button class="o_owlboard_edit_tile btn fa fa-pencil" data-tooltip="Edit" aria-label="Edit" t-on-click="() => this.props.onEdit(tile)"/>
            <button class="o_owlboard_duplicate_tile btn fa fa-clone" data-tooltip="Duplicate" aria-label="Duplicate" t-on-click="() => this.props.model.duplicate(tile)"/>
            <button class="o_owlboard_remove_tile btn fa fa-trash-o" data-tooltip="Remove" aria-label="Remove" t-on-click="() => this.props.model.remove(tile)"/>
        </div>
    </t>
</templates>
