<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="rule_favorite_own" model="ir.rule">
        <field name="name">Owlboard favorites: one's own</field>
        <field name="model_id" ref="model_owlboard_favorite"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
    </record>
</odoo>
