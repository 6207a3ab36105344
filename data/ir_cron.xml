<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_dead_favorites" model="ir.cron">
        <field name="name">Owlboard: Remove favorites of deleted records</field>
        <field name="model_id" ref="model_owlboard_favorite"/>
        <field name="state">code</field>
        <field name="code">model._remove_dead()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
    </record>
</odoo>
