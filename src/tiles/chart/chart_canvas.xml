<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.ChartCanvas">
        <div class="o_owlboard_chart" t-att-style="this.room">
            <canvas t-ref="canvas" tabindex="0" role="application" t-att-aria-label="this.instructions"
                    t-on-focus="this.onFocus" t-on-blur="() => this.highlight()" t-on-keydown="this.onKeydown"/>
            <t t-slot="default"/>
            <span t-ref="announcer" class="visually-hidden" aria-live="polite"/>
        </div>
    </t>
</templates>
