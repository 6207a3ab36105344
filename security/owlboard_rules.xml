<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="rule_board_read" model="ir.rule">
        <field name="name">Owlboard boards: read one's own and those shared with one's groups</field>
        <field name="model_id" ref="model_owlboard_board"/>
        <field name="domain_force">['|', ('user_id', '=', user.id), ('group_ids', 'in', user.all_group_ids.ids)]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>

    <record id="rule_board_private" model="ir.rule">
        <field name="name">Owlboard boards: edit one's private ones</field>
        <field name="model_id" ref="model_owlboard_board"/>
        <field name="domain_force">[('user_id', '=', user.id), ('group_ids', '=', False)]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
    </record>

    <record id="rule_board_shared" model="ir.rule">
        <field name="name">Owlboard boards: managers edit the shared ones</field>
        <field name="model_id" ref="model_owlboard_board"/>
        <field name="domain_force">[('group_ids', '!=', False)]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
    </record>

    <!-- Tiles follow their board. -->
    <record id="rule_tile_read" model="ir.rule">
        <field name="name">Owlboard tiles: read one's own and those shared with one's groups</field>
        <field name="model_id" ref="model_owlboard_tile"/>
        <field name="domain_force">[('board_id', 'any', ['|', ('user_id', '=', user.id), ('group_ids', 'in', user.all_group_ids.ids)])]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>

    <record id="rule_tile_private" model="ir.rule">
        <field name="name">Owlboard tiles: edit one's private ones</field>
        <field name="model_id" ref="model_owlboard_tile"/>
        <field name="domain_force">[('board_id', 'any', [('user_id', '=', user.id), ('group_ids', '=', False)])]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
    </record>

    <record id="rule_tile_shared" model="ir.rule">
        <field name="name">Owlboard tiles: managers edit the shared ones</field>
        <field name="model_id" ref="model_owlboard_tile"/>
        <field name="domain_force">[('board_id', 'any', [('group_ids', '!=', False)])]</field>
        <field name="groups" eval="[Command.link(ref('group_manager'))]"/>
    </record>
</odoo>
