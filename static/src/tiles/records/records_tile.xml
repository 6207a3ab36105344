<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/records/records_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.RecordsTile">
        <t t-call="web_owlboard.TileTable">
            <t t-set="table" t-value="this.data"/>
        </t>
        <button t-if="this.seeAll" class="o_owlboard_link o_owlboard_see_all align-self-start small" t-out="this.seeAll"
                t-on-click="() => this.props.openRecords(this.props.figures.main.domain)"/>
    </t>
</templates>
