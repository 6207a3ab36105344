<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.KpiTile">
        <div t-if="this.leader" class="o_owlboard_kpi d-flex flex-column justify-content-evenly flex-grow-1">
            <button t-if="this.leader.name" class="o_owlboard_link o_owlboard_value o_owlboard_leader" t-attf-style="--characters: {{ Math.max(this.leader.name.length, 16) }}"
                    t-att-title="this.leader.name" t-on-click="() => this.props.openRecords(this.leader.domain, this.leader.name)" t-out="this.leader.name"/>
            <span class="o_owlboard_caption o_owlboard_quiet text-truncate" t-att-title="this.leader.text" t-out="this.leader.text"/>
        </div>
        <div t-else="" class="o_owlboard_kpi d-flex flex-column justify-content-evenly flex-grow-1">
            <div class="d-flex align-items-center gap-3">
                <button class="o_owlboard_link o_owlboard_value flex-shrink-0 text-truncate"
                        t-att-class="{ o_owlboard_beside_change: this.hasChangeBeside }"
                        t-attf-style="--characters: {{ Math.max(this.value.text.length, this.hasChangeBeside ? 12 : 14) }}"
                        t-att-data-tooltip="this.value.exact !== this.value.text and this.value.exact"
                        t-on-click="() => this.props.openRecords(this.props.figures.main.domain)" t-out="this.value.text"/>
                <button t-if="this.hasChangeBeside" class="o_owlboard_link o_owlboard_change ms-auto d-flex" t-att-data-tooltip="this.comparison.exact" t-on-click="this.comparison.open">
                    <t t-call="web_owlboard.ChangeBadge">
                        <t t-set="change" t-value="this.comparison"/>
                    </t>
                </button>
                <div t-else="" class="o_owlboard_trend">
                    <Sparkline t-props="this.trend"/>
                </div>
            </div>
            <t t-if="this.pace">
                <div class="d-flex align-items-center gap-2">
                    <t t-call="web_owlboard.PaceBadge">
                        <t t-set="words" t-value="this.pace"/>
                        <t t-set="text" t-value="this.pace.verdict"/>
                    </t>
                    <span class="o_owlboard_target o_owlboard_quiet text-truncate" t-out="this.pace.target"/>
                </div>
                <t t-if="this.pace?.outlook" t-call="web_owlboard.PaceOutlook"/>
            </t>
            <button t-elif="this.comparison" class="o_owlboard_link o_owlboard_change d-flex align-items-center align-self-start gap-2"
                    t-att-data-tooltip="this.comparison.exact" t-on-click="this.comparison.open">
                <t t-call="web_owlboard.ChangeBadge">
                    <t t-set="change" t-value="this.comparison"/>
                </t>
                <span class="o_owlboard_quiet lh-1" t-out="this.comparison.previous"/>
            </button>
            <span t-elif="!this.further.length" class="o_owlboard_caption o_owlboard_quiet text-truncate" t-out="this.caption"/>
            <div t-if="this.further.length" class="o_owlboard_further o_owlboard_quiet d-flex gap-3">
                <button t-foreach="this.further" t-as="figure" t-key="figure_index" class="o_owlboard_link d-flex gap-1" t-att-title="figure.title" t-on-click="figure.open">
                    <span class="text-truncate" t-out="figure.title"/>
                    <b class="text-nowrap" t-out="figure.text"/>
                </button>
            </div>
        </div>
    </t>
</templates>
