<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="name">res.config.settings.view.form.owlboard</field>
        <field name="model">res.config.settings</field>
        <field name="inherit_id" ref="base.res_config_settings_view_form"/>
        <field name="priority">90</field>
        <field name="arch" type="xml">
            <xpath expr="//form" position="inside">
                <app string="Owlboard" name="web_owlboard">
                    <field name="owlboard_currency_id" invisible="1"/> <!-- for the monetary field -->
                    <block title="Targets" name="owlboard_targets">
                        <setting company_dependent="1" help="Untaxed amount of the orders to confirm each day, shown on the Sales board">
                            <field name="owlboard_daily_revenue_target"/>
                        </setting>
                    </block>
                    <block title="Lists and Cards" name="owlboard_lists">
                        <setting help="A popover with the lines of each quotation, sales order and purchase order">
                            <field name="owlboard_order_summary"/>
                        </setting>
                    </block>
                    <field name="owlboard_offers_contact_page" invisible="1"/> <!-- for the block below -->
                    <block title="Contacts" name="contact_page" invisible="not owlboard_offers_contact_page">
                        <setting help="A page on each contact with what they have ordered, were invoiced and still owe">
                            <field name="owlboard_contact_page"/>
                        </setting>
                    </block>
                </app>
            </xpath>
        </field>
    </record>

    <record id="action_settings" model="ir.actions.act_window">
        <field name="name">Settings</field>
        <field name="res_model">res.config.settings</field>
        <field name="view_mode">form</field>
        <field name="context">{'module': 'web_owlboard', 'bin_size': False}</field>
    </record>
</odoo>
