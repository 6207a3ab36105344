<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <!-- Takes `words` and `text`. -->
    <t t-name="web_owlboard.PaceBadge">
        <span class="o_owlboard_badge o_owlboard_pace" t-attf-class="o_owlboard_tone_{{ words.tone }}" t-att-data-tooltip="words.exact">
            <i class="fa me-1" t-att-class="words.icon" role="img" t-att-aria-label="words.verdict"/>
            <t t-out="text"/>
        </span>
    </t>

    <t t-name="web_owlboard.PaceOutlook">
        <span class="o_owlboard_outlook o_owlboard_quiet o_owlboard_fitted text-truncate" t-attf-style="--characters: {{ this.pace.outlook.length }}"
              t-att-title="this.pace.exact" t-out="this.pace.outlook"/>
    </t>
</templates>
