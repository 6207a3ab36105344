<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_root" name="Owlboard" sequence="36" groups="base.group_user"
              web_icon="web_owlboard,static/description/icon.png">
        <menuitem id="menu_dashboard" action="action_dashboard" sequence="10"/>
        <menuitem id="menu_configuration" name="Configuration" sequence="100">
            <menuitem id="menu_settings" action="action_settings" sequence="10" groups="base.group_system"/>
            <menuitem id="menu_boards" action="action_boards" sequence="20"/>
            <menuitem id="menu_cues" action="action_cues" sequence="30" groups="group_manager"/>
        </menuitem>
    </menuitem>
</odoo>
