<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="owlboard_board_view_list" model="ir.ui.view">
        <field name="name">owlboard.board.view.list</field>
        <field name="model">owlboard.board</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle" groups="web_owlboard.group_manager"/>
                <field name="name"/>
                <field name="user_id" widget="many2one_avatar_user"/>
                <field name="group_ids" widget="many2many_tags"/>
                <field name="period"/>
            </list>
        </field>
    </record>

    <record id="owlboard_board_view_form" model="ir.ui.view">
        <field name="name">owlboard.board.view.form</field>
        <field name="model">owlboard.board</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_open" type="object" string="Open Board" class="btn-primary" invisible="not active"/>
                    <button name="action_edit" type="object" string="Edit Tiles" invisible="not active or not can_edit"/>
                </header>
                <div class="alert alert-info" role="status" invisible="can_edit">
                    Only Owlboard managers edit a shared board. Duplicate it to get a private copy that you can change.
                </div>
                <sheet>
                    <field name="first_free_row" invisible="1"/> <!-- for the context of tile_ids -->
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. My Week" readonly="not can_edit"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="offered_periods" invisible="1"/> <!-- for the widget of period -->
                            <field name="period" widget="filterable_selection" options="{'whitelist_fname': 'offered_periods'}" readonly="not can_edit"/>
                            <field name="compare" readonly="not can_edit"/>
                            <field name="section" readonly="not can_edit" invisible="not group_ids"/>
                        </group>
                        <group>
                            <field name="user_id" widget="many2one_avatar_user" readonly="1" invisible="not user_id"/>
                            <field name="group_ids" widget="many2many_tags" placeholder="Nobody: the board is private"
                                   options="{'no_create': True}" groups="web_owlboard.group_manager"/>
                            <field name="group_ids" widget="many2many_tags" readonly="1" invisible="not group_ids"
                                   groups="!web_owlboard.group_manager"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Tiles" name="tiles">
                            <field name="tile_ids" readonly="not can_edit" context="{'default_y': first_free_row}"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="owlboard_board_view_search" model="ir.ui.view">
        <field name="name">owlboard.board.view.search</field>
        <field name="model">owlboard.board</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="group_ids"/>
                <filter name="private" string="Private" domain="[('group_ids', '=', False)]"/>
                <filter name="shared" string="Shared" domain="[('group_ids', '!=', False)]"/>
                <separator/>
                <filter name="archived" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="action_boards" model="ir.actions.act_window">
        <field name="name">Boards</field>
        <field name="res_model">owlboard.board</field>
        <field name="path">owlboard-boards</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a board</p>
            <p>A board shows the figures behind your records. It is private until a manager shares it.</p>
        </field>
    </record>

    <record id="action_dashboard" model="ir.actions.client">
        <field name="name">Dashboards</field>
        <field name="tag">owlboard</field>
        <field name="path">owlboard</field>
    </record>
</odoo>
