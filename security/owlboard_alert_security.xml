<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="rule_alert_own" model="ir.rule">
        <field name="name">Owlboard alerts: one's own</field>
        <field name="model_id" ref="model_owlboard_alert"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
    </record>

    <record id="rule_digest_own" model="ir.rule">
        <field name="name">Owlboard digests: one's own</field>
        <field name="model_id" ref="model_owlboard_digest"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
    </record>

    <record id="rule_history_own" model="ir.rule">
        <field name="name">Owlboard histories: one's own</field>
        <field name="model_id" ref="model_owlboard_history"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
    </record>

    <record id="rule_snapshot_own" model="ir.rule">
        <field name="name">Owlboard snapshots: one's own</field>
        <field name="model_id" ref="model_owlboard_snapshot"/>
        <field name="domain_force">[('history_id.user_id', '=', user.id)]</field>
    </record>
</odoo>
