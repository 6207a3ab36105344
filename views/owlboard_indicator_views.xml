<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="owlboard_indicator_view_list" model="ir.ui.view">
        <field name="name">owlboard.indicator.view.list</field>
        <field name="model">owlboard.indicator</field>
        <field name="arch" type="xml">
            <list limit="200" import="0">
                <field name="name"/>
                <field name="app"/>
                <field name="description"/>
                <field name="key" optional="hide"/>
                <field name="synonyms" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="owlboard_indicator_view_form" model="ir.ui.view">
        <field name="name">owlboard.indicator.view.form</field>
        <field name="model">owlboard.indicator</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_restore" type="object" string="Restore the Original" invisible="not is_changed" groups="web_owlboard.group_manager"
                            confirm="Take back all changes to this indicator?"/>
                </header>
                <div class="alert alert-info" role="status" invisible="not tile_count">
                    A change here changes every tile that uses this indicator. To leave them as they are, duplicate it.
                </div>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Export revenue"/></h1>
                    </div>
                    <group>
                        <field name="description" placeholder="e.g. The untaxed amount of confirmed orders from abroad."/>
                        <field name="synonyms" placeholder="e.g. exports, foreign sales"/>
                    </group>
                    <group>
                        <group>
                            <field name="good"/>
                            <field name="unit" placeholder="As measured"/>
                        </group>
                        <group>
                            <field name="app" placeholder="e.g. Sales"/>
                            <field name="key" readonly="addon or tile_count" placeholder="Made from the name"/>
                            <field name="tile_count" invisible="not id"/>
                        </group>
                    </group>
                    <separator string="Definition"/>
                    <field name="definition" widget="owlboard_indicator_definition" class="w-100"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="owlboard_indicator_view_search" model="ir.ui.view">
        <field name="name">owlboard.indicator.view.search</field>
        <field name="model">owlboard.indicator</field>
        <field name="arch" type="xml">
            <search>
                <field name="display_name" string="Indicator"/>
                <field name="description"/>
                <field name="app"/>
                <filter name="own" string="Made Here" domain="[('addon', '=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
                <group>
                    <filter name="by_app" string="App" context="{'group_by': 'app'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_indicators" model="ir.actions.act_window">
        <field name="name">Indicators</field>
        <field name="res_model">owlboard.indicator</field>
        <field name="path">owlboard-indicators</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create an indicator</p>
            <p>An indicator is a figure that is defined once, and that everybody then uses by its name.</p>
        </field>
    </record>
</odoo>
