<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="rule_loan_company" model="ir.rule">
        <field name="name">Loans: of the selected companies</field>
        <field name="model_id" ref="model_library_loan"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="rule_fine_company" model="ir.rule">
        <field name="name">Fines: of the selected companies</field>
        <field name="model_id" ref="model_library_fine"/>
        <field name="domain_force">[('loan_id.company_id', 'in', company_ids)]</field>
    </record>
</odoo>
