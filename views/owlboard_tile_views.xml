<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="owlboard_tile_view_list" model="ir.ui.view">
        <field name="name">owlboard.tile.view.list</field>
        <field name="model">owlboard.tile</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="kind"/>
                <field name="x"/>
                <field name="y"/>
                <field name="w"/>
                <field name="h"/>
            </list>
        </field>
    </record>

    <record id="owlboard_tile_view_form" model="ir.ui.view">
        <field name="name">owlboard.tile.view.form</field>
        <field name="model">owlboard.tile</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <group>
                        <field name="name" placeholder="e.g. New contacts"/>
                        <field name="kind"/>
                    </group>
                    <group>
                        <field name="x"/>
                        <field name="y"/>
                        <field name="w"/>
                        <field name="h"/>
                    </group>
                    <group string="Query">
                        <field name="query_text" nolabel="1" colspan="2" class="font-monospace"
                               placeholder='{"model": "res.partner", "date_field": "create_date"}'/>
                    </group>
                    <group string="Options">
                        <field name="options_text" nolabel="1" colspan="2" class="font-monospace"
                               placeholder='{"target": 100}'/>
                    </group>
                </group>
            </form>
        </field>
    </record>
</odoo>
