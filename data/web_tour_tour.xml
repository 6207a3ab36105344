<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="tour_onboarding" model="web_tour.tour">
        <field name="name">owlboard_onboarding</field>
        <field name="sequence">500</field>
        <field name="rainbow_man_message"><![CDATA[<b>Your first board is ready.</b> It stays current by itself.]]></field>
    </record>
</odoo>
