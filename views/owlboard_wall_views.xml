<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- As a record, it can be the home action of the user that a screen logs in as. -->
    <record id="action_wall" model="ir.actions.client">
        <field name="name">Owlboard Wall</field>
        <field name="tag">owlboard_wall</field>
        <field name="path">owlboard-wall</field>
        <field name="target">fullscreen</field>
    </record>
</odoo>
