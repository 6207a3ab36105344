<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/explore/tile_menu.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TileMenu">
        <Dropdown state="this.menu" position="'bottom-end'">
            <button class="o_owlboard_tile_menu o_owlboard_tile_button o-no-caret d-print-none" aria-label="Tile menu">
                <i class="fa fa-ellipsis-v" aria-hidden="true"/>
            </button>
            <t t-set-slot="content">
                <DropdownItem t-foreach="this.items" t-as="item" t-key="item.key" class="'o_owlboard_action_' + item.key" onSelected="item.run">
                    <i class="fa fa-fw me-1" t-att-class="item.icon" aria-hidden="true"/>
                    <t t-out="item.label"/>
                </DropdownItem>
                <div t-if="this.computedAt" class="o_owlboard_computed_at o_owlboard_muted dropdown-header border-top mt-1 pb-1" t-out="this.computedAt"/>
            </t>
        </Dropdown>
    </t>
</templates>
