<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/cues/kanban_patches.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-inherit="web.Layout" t-inherit-mode="extension">
        <xpath expr="//main" position="before">
            <t t-if="this.env.owlboardCues and this.props.display.controlPanel" t-component="this.env.owlboardCues.Legend"/>
        </xpath>
    </t>
</templates>
