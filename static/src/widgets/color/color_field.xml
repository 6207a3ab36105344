<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/widgets/color/color_field.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.ColorField">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <span t-elif="this.props.readonly" class="o_owlboard_pill" role="img" t-att-data-color="`${this.current}`"
              t-att-aria-label="this.tooltip(this.current)" t-att-data-tooltip="this.tooltip(this.current)"/>
        <div t-else="" t-ref="root" class="o_owlboard_pills d-inline-flex gap-1" role="radiogroup" t-att-aria-label="this.props.record.fields[this.props.name].string"
             t-on-keydown="this.onKeydown" t-on-click="(event) => this.state.isUnfolded and event.stopPropagation()">
            <t t-if="this.state.isCramped and this.state.isUnfolded">
                <span class="o_owlboard_pill" aria-hidden="true" t-att-data-color="`${this.current}`" t-on-click.stop="() => this.state.isUnfolded = false"/>
                <div t-ref="strip" class="o_owlboard_pill_strip position-fixed d-flex gap-1 p-2 border rounded shadow-sm">
                    <t t-call="web_owlboard.ColorPills"/>
                </div>
            </t>
            <t t-else="" t-call="web_owlboard.ColorPills"/>
        </div>
    </t>

    <t t-name="web_owlboard.ColorPills">
        <button t-foreach="this.colors" t-as="color" t-key="color" type="button" role="radio" class="o_owlboard_pill" t-att-data-color="`${color}`"
                t-att-aria-checked="`${color === this.current}`" t-att-tabindex="color === this.current ? '0' : '-1'"
                t-att-aria-label="this.tooltip(color)" t-att-data-tooltip="this.tooltip(color)" t-on-click.stop="() => this.select(color)">
            <i t-if="color === this.current and this.colors.length > 1" class="fa fa-check" aria-hidden="true"/>
        </button>
    </t>
</templates>
