<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="group_librarian" model="res.groups">
        <field name="name">Librarian</field>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
        <field name="user_ids" eval="[Command.link(ref('base.user_admin'))]"/>
    </record>
</odoo>
