<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="activity_report_view_list" model="ir.ui.view">
        <field name="name">owlboard.activity.report.list</field>
        <field name="model">owlboard.activity.report</field>
        <field name="arch" type="xml">
            <list action="action_open_record" type="object">
                <field name="res_name"/>
                <field name="res_model" optional="show"/>
                <field name="activity_type_id"/>
                <field name="summary" optional="show"/>
                <field name="user_id" widget="many2one_avatar_user"/>
                <field name="date_deadline"/>
                <field name="date_done" optional="show"/>
                <field name="days_late"/>
                <field name="state" widget="badge" decoration-danger="state == 'overdue'" decoration-success="state == 'done'"/>
            </list>
        </field>
    </record>

    <record id="activity_report_view_graph" model="ir.ui.view">
        <field name="name">owlboard.activity.report.graph</field>
        <field name="model">owlboard.activity.report</field>
        <field name="arch" type="xml">
            <graph>
                <field name="user_id"/>
                <field name="state"/>
            </graph>
        </field>
    </record>

    <record id="activity_report_view_pivot" model="ir.ui.view">
        <field name="name">owlboard.activity.report.pivot</field>
        <field name="model">owlboard.activity.report</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="activity_type_id" type="row"/>
                <field name="state" type="col"/>
            </pivot>
        </field>
    </record>

    <record id="activity_report_view_dashboard" model="ir.ui.view">
        <field name="name">owlboard.activity.report.dashboard</field>
        <field name="model">owlboard.activity.report</field>
        <field name="arch" type="xml">
            <dashboard>
                <group>
                    <group col="2">
                        <aggregate name="open" string="Open" field="id" group_operator="count" measure="__count__" domain="[('state', '=', 'open')]" domain_label="Open"/>
                        <aggregate name="overdue" string="Overdue" field="id" group_operator="count" measure="__count__" domain="[('state', '=', 'overdue')]" domain_label="Overdue"/>
                        <aggregate name="done" string="Done" field="id" group_operator="count" measure="__count__" domain="[('state', '=', 'done')]" domain_label="Done"/>
                        <aggregate name="late" string="Average delay" field="days_late" domain="[('days_late', '>', 0)]" domain_label="Late" value_label="days"
                                   help="Of those that are overdue, or were done late."/>
                    </group>
                    <widget name="pie_chart" title="By model" attrs="{'groupby': 'res_model'}"/>
                </group>
                <view type="graph"/>
            </dashboard>
        </field>
    </record>

    <record id="activity_report_view_search" model="ir.ui.view">
        <field name="name">owlboard.activity.report.search</field>
        <field name="model">owlboard.activity.report</field>
        <field name="arch" type="xml">
            <search>
                <field name="res_name"/>
                <field name="res_model"/>
                <field name="user_id"/>
                <field name="activity_type_id"/>
                <filter name="mine" string="My Activities" domain="[('user_id', '=', uid)]"/>
                <separator/>
                <filter name="open" string="Open" domain="[('state', '=', 'open')]"/>
                <filter name="overdue" string="Overdue" domain="[('state', '=', 'overdue')]"/>
                <filter name="done" string="Done" domain="[('state', '=', 'done')]"/>
                <separator/>
                <filter name="due" string="Due Date" date="date_deadline"/>
                <group>
                    <filter name="by_user" string="Assigned To" context="{'group_by': 'user_id'}"/>
                    <filter name="by_type" string="Type" context="{'group_by': 'activity_type_id'}"/>
                    <filter name="by_model" string="Model" context="{'group_by': 'res_model'}"/>
                    <filter name="by_state" string="Status" context="{'group_by': 'state'}"/>
                </group>
                <searchpanel view_types="dashboard,graph,pivot,list">
                    <field name="res_model" icon="fa-cubes"/>
                </searchpanel>
            </search>
        </field>
    </record>

    <record id="action_activity_report" model="ir.actions.act_window">
        <field name="name">Activities</field>
        <field name="res_model">owlboard.activity.report</field>
        <field name="path">activity-analysis</field>
        <field name="view_mode">dashboard,graph,pivot,list</field>
        <field name="mobile_view_mode">dashboard</field>
        <field name="context">{}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_empty_folder">No activities on records that you can read</p>
        </field>
    </record>
</odoo>
