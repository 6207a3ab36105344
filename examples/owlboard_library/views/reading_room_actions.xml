<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_reading_room" model="ir.actions.client">
        <field name="name">Reading Room</field>
        <field name="tag">reading-room</field>
        <field name="path">reading-room</field>
    </record>
</odoo>
