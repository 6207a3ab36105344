<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="income_view_list" model="ir.ui.view">
        <field name="name">library.income.report.list</field>
        <field name="model">library.income.report</field>
        <field name="arch" type="xml">
            <list>
                <field name="date"/>
                <field name="book_id"/>
                <field name="kind"/>
                <field name="company_id" groups="base.group_multi_company"/>
                <field name="amount" sum="Total"/>
                <field name="currency_id" column_invisible="True"/> <!-- for the amount -->
            </list>
        </field>
    </record>

    <record id="action_income" model="ir.actions.act_window">
        <field name="name">Income</field>
        <field name="res_model">library.income.report</field>
        <field name="path">library-income</field>
        <field name="view_mode">dashboard,pivot,list</field>
    </record>
</odoo>
