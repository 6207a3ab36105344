<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="author_view_list" model="ir.ui.view">
        <field name="name">library.author.list</field>
        <field name="model">library.author</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="book_ids" widget="owlboard_summary"/>
                <field name="color" widget="owlboard_color"/>
            </list>
        </field>
    </record>

    <record id="action_authors" model="ir.actions.act_window">
        <field name="name">Authors</field>
        <field name="res_model">library.author</field>
        <field name="path">authors</field>
        <field name="view_mode">list,dashboard</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Add an author</p>
        </field>
    </record>
</odoo>
