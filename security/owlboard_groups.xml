<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="privilege_owlboard" model="res.groups.privilege">
        <field name="name">Owlboard</field>
        <field name="category_id" ref="base.module_category_productivity"/>
    </record>

    <record id="group_manager" model="res.groups">
        <field name="name">Manager</field>
        <field name="comment">Shares boards, and edits the shared ones.</field>
        <field name="privilege_id" ref="privilege_owlboard"/>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
    </record>

    <data noupdate="1">
        <function model="res.groups" name="write">
            <value eval="[ref('group_manager')]"/>
            <value eval="{'user_ids': [Command.link(ref('base.user_root')), Command.link(ref('base.user_admin'))]}"/>
        </function>
    </data>
</odoo>
