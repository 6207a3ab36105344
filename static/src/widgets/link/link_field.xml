<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/widgets/link/link_field.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.LinkField">
        <t t-set="shown" t-value="this.link"/>
        <WidgetProblem t-if="shown.problem" message="shown.problem"/>
        <div t-elif="this.isEditable" class="d-inline-flex align-items-baseline gap-2 w-100">
            <input t-ref="input" t-att-id="this.props.id" class="o_input" type="text" autocomplete="off"/>
            <Link t-if="shown.to" to="shown.to" target="this.props.options.target" class="'oi oi-arrow-right'" title.translate="Open the link" aria-label.translate="Open the link"/>
        </div>
        <span t-elif="shown.to" t-on-click.stop="">
            <Link to="shown.to" target="this.props.options.target"><t t-out="shown.text"/></Link>
        </span>
        <span t-else="" t-out="shown.text"/>
    </t>
</templates>
