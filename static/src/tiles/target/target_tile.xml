<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/target/target_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.TargetTile.Value">
        <button class="o_owlboard_link o_owlboard_value text-truncate" t-on-click="() => this.open()" t-out="this.valueText"/>
    </t>

    <t t-name="web_owlboard.TargetTile.Target">
        <span class="o_owlboard_target o_owlboard_quiet">
            <t t-out="this.targetText"/>
            <button t-if="this.canSetTarget" class="btn btn-link btn-sm ms-1 p-0 align-baseline" t-on-click="() => this.setTarget()">Set a target</button>
        </span>
    </t>
</templates>
