<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_root" name="Owlboard" sequence="36" groups="base.group_user"
              web_icon="web_owlboard,static/description/icon.png">
        <menuitem id="menu_dashboard" action="action_dashboard" sequence="10"/>
        <menuitem id="menu_targets" action="action_targets" sequence="20" groups="group_manager"/>
        <menuitem id="menu_reporting" name="Reporting" sequence="50">
            <menuitem id="menu_activity_report" action="action_activity_report" sequence="10"/>
            <menuitem id="menu_stage_report" action="action_stage_report" sequence="20"/>
        </menuitem>
        <menuitem id="menu_configuration" name="Configuration" sequence="100">
            <menuitem id="menu_settings" action="action_settings" sequence="10" groups="base.group_system"/>
            <menuitem id="menu_boards" action="action_boards" sequence="20"/>
            <menuitem id="menu_indicators" action="action_indicators" sequence="25" groups="group_manager"/>
            <menuitem id="menu_cues" action="action_cues" sequence="30" groups="group_manager"/>
            <menuitem id="menu_alerts" action="action_alerts" sequence="40"/>
            <menuitem id="menu_digests" action="action_digests" sequence="50"/>
        </menuitem>
    </menuitem>
</odoo>
