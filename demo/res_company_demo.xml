<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <function model="res.company" name="write">
        <value eval="[ref('base.main_company')]"/>
        <value eval="{'owlboard_daily_revenue_target': 100000}"/>
    </function>
</odoo>
