<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/api/index.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.LazyPart">
        <t t-if="this.code.message" t-call="web_owlboard.Failure"><t t-set="message" t-value="this.code.message"/></t>
        <t t-elif="this.code.data or this.part" t-component="this.part" t-props="this.props"/>
        <div t-else="" class="p-5 text-center text-700" role="status">Loading…</div>
    </t>
</templates>
