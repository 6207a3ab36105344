<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.Sparkline">
        <svg t-if="this.paths" class="o_owlboard_sparkline" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
            <path class="o_owlboard_sparkline_area" t-att-d="this.paths.area"/>
            <path class="o_owlboard_sparkline_line" t-att-d="this.paths.line"/>
            <path t-if="this.paths.dotted" class="o_owlboard_sparkline_dotted" t-att-d="this.paths.dotted"/>
        </svg>
    </t>
</templates>
