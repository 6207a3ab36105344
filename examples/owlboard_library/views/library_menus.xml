<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <menuitem id="menu_root" name="Library" groups="base.group_user" web_icon="web_owlboard,static/description/icon.png">
        <menuitem id="menu_books" action="action_books" sequence="10"/>
        <menuitem id="menu_authors" action="action_authors" sequence="20"/>
        <menuitem id="menu_loans" action="action_loans" sequence="30"/>
        <menuitem id="menu_income" action="action_income" sequence="35"/>
        <menuitem id="menu_reading_room" action="action_reading_room" sequence="40"/>
    </menuitem>
</odoo>
