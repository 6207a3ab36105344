<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="cue_config_view_list" model="ir.ui.view">
        <field name="name">owlboard.cue.config.list</field>
        <field name="model">owlboard.cue.config</field>
        <field name="arch" type="xml">
            <list duplicate="0" decoration-muted="not active">
                <field name="res_model"/>
                <field name="wording"/>
                <field name="rule_ids" widget="many2many_tags"/>
                <field name="counter_ids" widget="many2many_tags"/>
                <field name="active" string="Shown" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="cue_config_view_form" model="ir.ui.view">
        <field name="name">owlboard.cue.config.form</field>
        <field name="model">owlboard.cue.config</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <div class="alert alert-warning" role="alert" invisible="not problems">
                    Your cards leave out these settings:
                    <field name="problems"/>
                </div>
                <div class="alert alert-info" role="status" invisible="not is_offer or active">
                    These settings are ready to use. Switch on Shown to give them to everyone.
                </div>
                <sheet>
                    <group>
                        <group>
                            <field name="res_model" readonly="id"/>
                            <field name="active" string="Shown" widget="boolean_toggle" options="{'autosave': False}"/>
                            <field name="wording" invisible="not res_model"/>
                        </group>
                        <group invisible="not res_model">
                            <field name="deadline_field" widget="owlboard_cue_field" options="{'kind': 'date'}"/>
                            <label for="due_soon_days" invisible="not deadline_field"/>
                            <div class="d-flex gap-2" invisible="not deadline_field">
                                <field name="due_soon_days" class="w-25"/>
                                <span>days before</span>
                            </div>
                            <field name="folded_can_be_late" invisible="not has_stages"/>
                            <field name="subtask_field" widget="owlboard_cue_field" options="{'kind': 'children'}"/>
                        </group>
                    </group>
                    <group invisible="not res_model">
                        <field name="done_domain" string="Green When" widget="domain" options="{'model': 'res_model', 'allow_expressions': True}"/>
                        <field name="lost_domain" string="Grey When" widget="domain" options="{'model': 'res_model', 'allow_expressions': True}"/>
                        <field name="closed_domain" widget="domain" options="{'model': 'res_model', 'allow_expressions': True}"/>
                        <p class="text-muted" colspan="2">An empty condition matches no card.</p>
                    </group>
                    <notebook invisible="not res_model">
                        <page string="Color Rules" name="rules">
                            <p class="text-muted">The first rule that matches colors a card that is neither green nor grey.</p>
                            <field name="rule_ids">
                                <list>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="color"/>
                                    <field name="is_fallback"/>
                                </list>
                                <form string="Rule">
                                    <group>
                                        <field name="res_model" invisible="1"/> <!-- for the domain -->
                                        <field name="name" placeholder="e.g. Key account"/>
                                        <field name="color"/>
                                        <field name="is_fallback"/>
                                        <field name="domain" widget="domain" options="{'model': 'res_model', 'allow_expressions': True}"/>
                                    </group>
                                </form>
                            </field>
                        </page>
                        <page string="Counters" name="counters">
                            <field name="counter_ids">
                                <list>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="icon"/>
                                </list>
                                <form string="Counter">
                                    <group>
                                        <field name="res_model" invisible="1"/> <!-- for the field selector -->
                                        <field name="comodel" invisible="1"/> <!-- for the domain -->
                                        <field name="name" placeholder="e.g. Quotations"/>
                                        <field name="field_name" widget="owlboard_cue_field" options="{'kind': 'list'}"/>
                                        <field name="icon"/>
                                        <field name="domain" widget="domain" options="{'model': 'comodel', 'allow_expressions': True}" invisible="not comodel"/>
                                    </group>
                                </form>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_cues" model="ir.actions.act_window">
        <field name="name">Kanban Cues</field>
        <field name="res_model">owlboard.cue.config</field>
        <field name="path">owlboard-cues</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'active_test': False}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Show on each card what needs attention</p>
            <p>Any records with a chatter can have a colored stripe and counters.</p>
        </field>
    </record>
</odoo>
