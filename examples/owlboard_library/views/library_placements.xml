<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- The board is a preset, which is made after this file is loaded: hence board_ref. -->
    <record id="placement_overview" model="owlboard.placement">
        <field name="board_ref">owlboard_library.board_library</field>
        <field name="kind">menu</field>
        <field name="name">Overview</field>
        <field name="parent_menu_id" ref="menu_root"/>
        <field name="sequence">37</field>
    </record>

    <record id="placement_loan_figures" model="owlboard.placement">
        <field name="board_ref">owlboard_library.board_library</field>
        <field name="kind">figures</field>
        <field name="action_id" ref="action_loans"/>
    </record>
</odoo>
