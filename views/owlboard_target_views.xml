<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_target_list" model="ir.ui.view">
        <field name="model">owlboard.target</field>
        <field name="arch" type="xml">
            <list editable="top">
                <field name="indicator_id" options="{'no_create': True}"/>
                <field name="dimension" optional="hide"/>
                <field name="holder" placeholder="The company"/>
                <field name="date_from"/>
                <field name="date_to"/>
                <field name="value"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_target_search" model="ir.ui.view">
        <field name="model">owlboard.target</field>
        <field name="arch" type="xml">
            <search>
                <field name="indicator_id"/>
                <filter name="date_from" string="From" date="date_from"/>
                <group>
                    <filter name="by_indicator" string="Indicator" context="{'group_by': 'indicator_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_target_list" model="ir.actions.act_window">
        <field name="name">All Targets</field>
        <field name="res_model">owlboard.target</field>
        <field name="path">owlboard-target-list</field>
        <field name="view_mode">list</field>
    </record>

    <record id="action_targets" model="ir.actions.client">
        <field name="name">Targets</field>
        <field name="tag">owlboard_targets</field>
        <field name="path">owlboard-targets</field>
    </record>
</odoo>
