<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="alert_view_list" model="ir.ui.view">
        <field name="name">owlboard.alert.list</field>
        <field name="model">owlboard.alert</field>
        <field name="arch" type="xml">
            <list>
                <field name="board_id"/>
                <field name="tile_id"/>
                <field name="watch"/>
                <field name="each_group" optional="hide"/>
                <field name="condition"/>
                <field name="threshold_text" string="Threshold"/>
                <field name="scope_text"/>
                <field name="is_crossed"/>
                <field name="problem"/>
            </list>
        </field>
    </record>

    <record id="action_alerts" model="ir.actions.act_window">
        <field name="name">My Alerts</field>
        <field name="res_model">owlboard.alert</field>
        <field name="view_mode">list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_empty_folder">Set an alert from a tile's menu</p>
        </field>
    </record>

    <record id="digest_view_list" model="ir.ui.view">
        <field name="name">owlboard.digest.list</field>
        <field name="model">owlboard.digest</field>
        <field name="arch" type="xml">
            <list>
                <field name="board_id"/>
                <field name="frequency"/>
                <field name="scope_text"/>
                <field name="next_run"/>
                <field name="subscriber_id" optional="show"/>
                <field name="problem"/>
            </list>
        </field>
    </record>

    <record id="action_digests" model="ir.actions.act_window">
        <field name="name">My Digests</field>
        <field name="res_model">owlboard.digest</field>
        <field name="view_mode">list</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_empty_folder">Subscribe from a board's cog menu</p>
        </field>
    </record>
</odoo>
