<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/change.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <!-- Takes `change`. -->
    <t t-name="web_owlboard.ChangeBadge">
        <span class="o_owlboard_badge" t-attf-class="o_owlboard_tone_{{ change.tone }}">
            <i t-if="change.direction === 'up'" class="oi oi-arrow-up me-1" role="img" aria-label="Up"/>
            <i t-elif="change.direction" class="oi oi-arrow-down me-1" role="img" aria-label="Down"/>
            <t t-out="change.text"/>
        </span>
    </t>
</templates>
