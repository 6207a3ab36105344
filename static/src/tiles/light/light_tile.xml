<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/light/light_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.LightTile">
        <div class="o_owlboard_light d-flex align-items-center gap-3 flex-grow-1" t-attf-class="o_owlboard_tone_{{ this.verdict?.tone ?? 'neutral' }}">
            <div class="o_owlboard_lamps" aria-hidden="true">
                <span t-foreach="['bad', 'fair', 'good']" t-as="tone" t-key="tone" t-att-class="{ o_owlboard_lit: tone === this.verdict?.tone }">
                    <i t-if="tone === this.verdict?.tone" class="fa" t-att-class="this.verdict.icon"/>
                </span>
            </div>
            <div class="d-flex flex-column min-w-0">
                <button class="o_owlboard_link o_owlboard_value text-truncate" t-attf-style="--characters: {{ Math.max(this.text.length * 1.3, 16) }}"
                        t-on-click="() => this.props.openRecords(this.props.figures.main.domain)" t-out="this.text"/>
                <span t-if="this.verdict" class="o_owlboard_badge align-self-start" t-out="this.verdict.label"/>
                <span class="o_owlboard_quiet text-truncate" t-att-title="this.scale" t-out="this.scale"/>
            </div>
        </div>
    </t>
</templates>
