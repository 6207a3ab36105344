<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="access_pin_user" model="ir.model.access">
        <field name="name">owlboard.pin user</field>
        <field name="model_id" ref="model_owlboard_pin"/>
        <field name="group_id" ref="base.group_user"/>
        <field name="perm_read" eval="True"/>
    </record>

    <record id="rule_pin_own" model="ir.rule">
        <field name="name">Owlboard pins: one's own</field>
        <field name="model_id" ref="model_owlboard_pin"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
    </record>
</odoo>
