<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="loan_view_list" model="ir.ui.view">
        <field name="name">library.loan.list</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <list>
                <field name="id" widget="owlboard_favorite" string="Star" optional="show"/>
                <field name="book_id"/>
                <field name="partner_id"/>
                <field name="date"/>
                <field name="due_date"/>
                <field name="state"/>
                <field name="owlboard_cue" widget="owlboard_cue" optional="show"/>
                <field name="fee"/>
                <field name="currency_id" column_invisible="True"/> <!-- for the fee -->
            </list>
        </field>
    </record>

    <record id="loan_view_kanban" model="ir.ui.view">
        <field name="name">library.loan.kanban</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <kanban default_group_by="state">
                <templates>
                    <t t-name="card">
                        <field name="book_id" class="fw-bold fs-5"/>
                        <field name="partner_id"/>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="loan_view_form" model="ir.ui.view">
        <field name="name">library.loan.form</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <h1 class="d-flex gap-2"><widget name="owlboard_favorite"/><field name="book_id"/></h1>
                    <group>
                        <group>
                            <field name="partner_id"/>
                            <field name="id" string="Reader's Loans" widget="owlboard_kpi" options="{'model': 'library.loan', 'link': 'partner_id', 'of': 'partner_id'}"/>
                            <field name="state"/>
                            <field name="fee"/>
                            <field name="currency_id" groups="base.group_multi_currency"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                        <group>
                            <field name="date"/>
                            <field name="days"/>
                            <field name="due_date"/>
                            <field name="renewals"/>
                        </group>
                    </group>
                    <field name="fine_ids">
                        <list editable="bottom">
                            <field name="date"/>
                            <field name="amount"/>
                            <field name="currency_id" column_invisible="True"/> <!-- for the amount -->
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="loan_view_graph" model="ir.ui.view">
        <field name="name">library.loan.graph</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <graph>
                <field name="date" interval="month"/>
            </graph>
        </field>
    </record>

    <record id="loan_view_pivot" model="ir.ui.view">
        <field name="name">library.loan.pivot</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="book_id" type="row"/>
                <field name="state" type="col"/>
            </pivot>
        </field>
    </record>

    <record id="loan_view_dashboard" model="ir.ui.view">
        <field name="name">library.loan.dashboard</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <dashboard sample="1">
                <group>
                    <group string="Loans" col="3">
                        <aggregate name="loans" string="Loans" field="id" group_operator="count" measure="__count__"/>
                        <aggregate name="readers" string="Readers" field="partner_id"/>
                        <aggregate name="late" string="Late" field="id" group_operator="count" domain_label="Late loans"
                                   domain="[('state', '=', 'out'), ('due_date', '&lt;', 'today')]"/>
                        <aggregate name="fees" string="Fees" field="fee" help="In your company's currency"/>
                        <aggregate name="length" string="Length" field="days" group_operator="avg" value_label="days"/>
                        <formula name="share" string="Share late" value="record.late / record.loans" widget="percentage"/>
                        <aggregate name="lost" indicator="library.lost"/>
                        <aggregate name="loss_rate" indicator="library.loss_rate"/>
                        <aggregate name="titles" indicator="library.titles"/>
                    </group>
                    <widget name="pie_chart" title="By status" attrs="{'groupby': 'state'}"/>
                </group>
                <view type="graph" ref="owlboard_library.loan_view_graph"/>
                <group>
                    <widget name="leaderboard" title="Most read" attrs="{'groupby': 'book_id', 'limit': 5}"/>
                    <view type="pivot"/>
                </group>
            </dashboard>
        </field>
    </record>

    <record id="loan_view_search" model="ir.ui.view">
        <field name="name">library.loan.search</field>
        <field name="model">library.loan</field>
        <field name="arch" type="xml">
            <search>
                <field name="book_id"/>
                <field name="partner_id"/>
                <filter name="out" string="On Loan" domain="[('state', '=', 'out')]"/>
                <separator/>
                <filter name="date" string="Date" date="date"/>
            </search>
        </field>
    </record>

    <record id="action_loans" model="ir.actions.act_window">
        <field name="name">Loans</field>
        <field name="res_model">library.loan</field>
        <field name="path">loans</field>
        <field name="view_mode">dashboard,kanban,list,form</field>
        <field name="mobile_view_mode">dashboard</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Lend a book</p>
        </field>
    </record>
</odoo>
