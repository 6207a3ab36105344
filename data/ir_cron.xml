<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="cron_dead_favorites" model="ir.cron">
        <field name="name">Owlboard: Remove favorites of deleted records</field>
        <field name="model_id" ref="model_owlboard_favorite"/>
        <field name="state">code</field>
        <field name="code">model._remove_dead()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">days</field>
    </record>

    <record id="cron_alerts" model="ir.cron">
        <field name="name">Owlboard: Check alerts</field>
        <field name="model_id" ref="model_owlboard_alert"/>
        <field name="state">code</field>
        <field name="code">model._run_due()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">10</field>
        <field name="interval_type">minutes</field>
    </record>

    <record id="cron_digests" model="ir.cron">
        <field name="name">Owlboard: Send digests</field>
        <field name="model_id" ref="model_owlboard_digest"/>
        <field name="state">code</field>
        <field name="code">model._run_due()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
    </record>

    <record id="cron_snapshots" model="ir.cron">
        <field name="name">Owlboard: Take snapshots</field>
        <field name="model_id" ref="model_owlboard_history"/>
        <field name="state">code</field>
        <field name="code">model._run_due()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
    </record>

    <record id="cron_reports" model="ir.cron">
        <field name="name">Owlboard: Refresh materialized reports</field>
        <field name="model_id" ref="model_owlboard_report_refresh"/>
        <field name="state">code</field>
        <field name="code">model._refresh_due()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">10</field>
        <field name="interval_type">minutes</field>
    </record>

    <record id="cron_changes" model="ir.cron">
        <field name="name">Owlboard: Compact the log of changes</field>
        <field name="model_id" ref="model_owlboard_change"/>
        <field name="state">code</field>
        <field name="code">model._compact()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">10</field>
        <field name="interval_type">minutes</field>
    </record>

    <record id="cron_parts" model="ir.cron">
        <field name="name">Owlboard: Keep the parts of slow figures</field>
        <field name="model_id" ref="model_owlboard_question"/>
        <field name="state">code</field>
        <field name="code">model._keep_parts()</field>
        <field name="user_id" ref="base.user_root"/>
        <field name="interval_number">10</field>
        <field name="interval_type">minutes</field>
    </record>
</odoo>
