<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="stage_report_view_list" model="ir.ui.view">
        <field name="name">owlboard.stage.report.list</field>
        <field name="model">owlboard.stage.report</field>
        <field name="arch" type="xml">
            <list action="action_open_record" type="object">
                <field name="res_name"/>
                <field name="res_model" optional="show"/>
                <field name="user_id" widget="many2one_avatar_user" optional="hide"/>
                <field name="stage_name"/>
                <field name="date_entered"/>
                <field name="date_left"/>
                <field name="next_stage_name"/>
                <field name="duration_days"/>
            </list>
        </field>
    </record>

    <record id="stage_report_view_graph" model="ir.ui.view">
        <field name="name">owlboard.stage.report.graph</field>
        <field name="model">owlboard.stage.report</field>
        <field name="arch" type="xml">
            <graph order="DESC">
                <field name="stage_name"/>
                <field name="duration_days" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="stage_report_view_pivot" model="ir.ui.view">
        <field name="name">owlboard.stage.report.pivot</field>
        <field name="model">owlboard.stage.report</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="res_model" type="row"/>
                <field name="stage_name" type="row"/>
                <field name="duration_days" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="stage_report_view_dashboard" model="ir.ui.view">
        <field name="name">owlboard.stage.report.dashboard</field>
        <field name="model">owlboard.stage.report</field>
        <field name="arch" type="xml">
            <dashboard>
                <group col="3">
                    <aggregate name="moves" string="Moves" field="id" group_operator="count" measure="__count__" domain="[('is_current', '=', False)]" domain_label="Ended Stays"/>
                    <aggregate name="stay" string="Average stay" field="duration_days"
                               help="The stays in the chart: from entering a stage to leaving it, or until now."/>
                    <aggregate name="wait" string="Average wait" field="duration_days" domain="[('is_current', '=', True), ('is_open', '=', True)]" domain_label="Waiting"
                               help="How long records have been in their present stage."/>
                </group>
                <view type="graph"/>
            </dashboard>
        </field>
    </record>

    <record id="stage_report_view_search" model="ir.ui.view">
        <field name="name">owlboard.stage.report.search</field>
        <field name="model">owlboard.stage.report</field>
        <field name="arch" type="xml">
            <search>
                <field name="res_name"/>
                <field name="res_model"/>
                <field name="stage_name"/>
                <field name="user_id"/>
                <filter name="current" string="Waiting" domain="[('is_current', '=', True), ('is_open', '=', True)]"/>
                <filter name="ended" string="Ended Stays" domain="[('is_current', '=', False)]"/>
                <separator/>
                <filter name="on_the_way" string="Without Final Stages" domain="[('is_final', '=', False)]"/>
                <separator/>
                <filter name="entered" string="Entered On" date="date_entered"/>
                <group>
                    <filter name="by_model" string="Model" context="{'group_by': 'res_model'}"/>
                    <filter name="by_stage" string="Stage" context="{'group_by': 'stage_name'}"/>
                    <filter name="by_next" string="Next Stage" context="{'group_by': 'next_stage_name'}"/>
                    <filter name="by_user" string="Responsible" context="{'group_by': 'user_id'}"/>
                </group>
                <searchpanel view_types="dashboard,graph,pivot,list">
                    <field name="res_model" icon="fa-cubes"/>
                </searchpanel>
            </search>
        </field>
    </record>

    <record id="action_stage_report" model="ir.actions.act_window">
        <field name="name">Time in Stage</field>
        <field name="res_model">owlboard.stage.report</field>
        <field name="path">stage-analysis</field>
        <field name="view_mode">dashboard,graph,pivot,list</field>
        <field name="mobile_view_mode">dashboard</field>
        <field name="context">{'search_default_on_the_way': 1}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_empty_folder">No records with a tracked stage that you can read</p>
        </field>
    </record>
</odoo>
