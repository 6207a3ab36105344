<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.ProgressTile">
        <div class="o_owlboard_progress d-flex flex-column justify-content-evenly flex-grow-1"
             t-attf-class="o_owlboard_tone_{{ this.pace?.tone ?? (this.attainment?.fill === 100 ? 'good' : 'neutral') }}">
            <div class="d-flex align-items-baseline gap-2" t-attf-style="--characters: {{ this.characters }}">
                <t t-call="web_owlboard.TargetTile.Value"/>
                <span t-if="this.attainment" class="o_owlboard_target o_owlboard_quiet text-truncate" t-out="this.targetText"/>
            </div>
            <div t-if="this.attainment" class="d-flex align-items-center gap-2">
                <span class="o_owlboard_bar position-relative flex-grow-1 cursor-pointer" role="progressbar" t-att-aria-label="this.props.tile.name"
                      t-att-aria-valuenow="this.attainment.fill" t-att-aria-valuetext="this.attainment.text" t-on-click="() => this.open()">
                    <span t-attf-style="width: {{ this.attainment.fill }}%"/>
                    <i t-if="this.due !== null" class="o_owlboard_due" t-attf-style="inset-inline-start: {{ this.due }}%"/>
                </span>
                <t t-if="this.pace" t-call="web_owlboard.PaceBadge">
                    <t t-set="words" t-value="this.pace"/>
                    <t t-set="text" t-value="this.pace.verdict"/>
                </t>
                <span t-else="" class="o_owlboard_badge" t-out="this.attainment.text"/>
            </div>
            <t t-else="" t-call="web_owlboard.TargetTile.Target"/>
            <t t-if="this.pace?.outlook" t-call="web_owlboard.PaceOutlook"/>
        </div>
    </t>
</templates>
