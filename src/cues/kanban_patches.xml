<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-inherit="web.KanbanRecord" t-inherit-mode="extension">
        <xpath expr="//article" position="inside">
            <t t-if="this.env.owlboardCues" t-component="this.OwlboardCardCues" record="this.props.record"/>
        </xpath>
    </t>

    <t t-inherit="web.Layout" t-inherit-mode="extension">
        <xpath expr="//main" position="before">
            <t t-if="this.env.owlboardCues and this.props.display.controlPanel" t-component="this.env.owlboardCues.Legend"/>
        </xpath>
    </t>
</templates>
