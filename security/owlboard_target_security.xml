<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="rule_target_visible" model="ir.rule">
        <field name="name">Owlboard targets: of one's companies, and of the figures that one sees</field>
        <field name="model_id" ref="model_owlboard_target"/>
        <field name="domain_force">[('company_id', 'in', company_ids), ('is_visible', '=', True)]</field>
    </record>
</odoo>
