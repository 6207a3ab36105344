<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/board_grid.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.BoardGrid">
        <div class="o_owlboard_grid">
            <div t-foreach="this.cells" t-as="cell" t-key="cell.tile.id" class="o_owlboard_cell" t-att-style="cell.style">
                <TileFrame tile="cell.tile" scope="cell.scope" picks="cell.picks" onPick="cell.onPick" onRetry="this.props.onRetry"/>
            </div>
        </div>
    </t>
</templates>
