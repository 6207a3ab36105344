<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/widgets/figures/figure_widgets.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FigureWidget">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <button t-else="" type="button" class="o_owlboard_record_figure o_owlboard_widget_button d-inline-flex align-items-center gap-2"
                t-att-disabled="!this.fetched.answer?.domain.length" t-att-data-tooltip="this.description" t-att-aria-description="this.description"
                t-on-click.stop="this.open" t-on-keydown="(event) => event.key === 'Enter' and event.stopPropagation()">
            <i t-if="this.warnings.length" class="fa fa-exclamation-triangle text-warning" role="img" aria-label="Warning"/>
            <i t-if="this.companyNote" class="fa fa-building-o" role="img" t-att-aria-label="this.companyNote"/>
            <span class="text-truncate" t-out="this.text"/>
            <span t-if="this.props.hasTrend" class="o_owlboard_record_trend">
                <Sparkline values="(this.fetched.answer?.trend ?? []).map((point) => point.value)"
                           incomplete="(this.fetched.answer?.trend ?? []).map((point) => point.isIncomplete)"/>
            </span>
        </button>
    </t>
</templates>
