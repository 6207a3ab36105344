<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="book_view_list" model="ir.ui.view">
        <field name="name">library.book.list</field>
        <field name="model">library.book</field>
        <field name="arch" type="xml">
            <list sample="1">
                <widget name="owlboard_favorite"/>
                <field name="name"/>
                <field name="author_ids" widget="many2many_tags"/>
                <widget name="owlboard_summary"
                        options="{'lines': 'loan_ids', 'label': 'partner_id', 'quantity': 'days', 'amount': 'fee', 'fields': ['copies']}"/>
                <field name="copies_out" widget="owlboard_gauge" options="{'target': 'copies'}"/>
                <field name="id" string="Loans by Month" widget="owlboard_sparkline"
                       options="{'model': 'library.loan', 'link': 'book_id', 'date_field': 'date'}"/>
                <field name="id" string="Loss Rate" widget="owlboard_kpi" options="{'indicator': 'library.loss_rate'}"/>
                <field name="color" widget="owlboard_color"/>
            </list>
        </field>
    </record>

    <record id="book_view_kanban" model="ir.ui.view">
        <field name="name">library.book.kanban</field>
        <field name="model">library.book</field>
        <field name="arch" type="xml">
            <kanban highlight_color="color" sample="1">
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold fs-5"/>
                        <field name="author_ids" widget="many2many_tags"/>
                        <field name="copies_out" widget="owlboard_gauge" options="{'target': 'copies'}"/>
                        <widget name="owlboard_tile" options="{'indicator': 'library.loans', 'period': 'last_90_days'}"/>
                        <footer class="flex-wrap gap-3">
                            <widget name="owlboard_summary" options="{'lines': 'loan_ids', 'label': 'partner_id'}"/>
                            <widget name="owlboard_sparkline" options="{'indicator': 'library.fees'}"/>
                            <field name="color" widget="owlboard_color" class="ms-auto"/>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="book_view_form" model="ir.ui.view">
        <field name="name">library.book.form</field>
        <field name="model">library.book</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <h1><field name="name" placeholder="e.g. Middlemarch"/></h1>
                    <group>
                        <group>
                            <field name="author_ids" widget="many2many_tags"/>
                            <field name="tag_ids" widget="many2many_tags" options="{'color_field': 'color'}"/>
                            <field name="slug" widget="owlboard_link" options="{'route': 'room.book'}"/>
                            <field name="year" options="{'enable_formatting': False}"/>
                            <field name="color" widget="owlboard_color"/>
                        </group>
                        <group>
                            <field name="copies"/>
                            <field name="copies_out" widget="owlboard_gauge" options="{'target': 'copies'}"/>
                            <field name="id" string="Fees This Year" widget="owlboard_kpi"
                                   options="{'model': 'library.loan', 'link': 'book_id', 'measure': 'fee:sum', 'date_field': 'date', 'period': 'this_year'}"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Loans" name="loans">
                            <widget name="owlboard_summary" options="{'lines': 'loan_ids', 'label': 'partner_id', 'quantity': 'days', 'amount': 'fee'}"/>
                            <field name="loan_ids">
                                <list editable="top" limit="8">
                                    <field name="partner_id"/>
                                    <field name="date"/>
                                    <field name="days"/>
                                    <field name="state"/>
                                    <field name="fee"/>
                                    <field name="currency_id" column_invisible="True"/> <!-- for the fee -->
                                </list>
                            </field>
                        </page>
                        <page string="Readers" name="readers">
                            <widget name="owlboard_tile" title="Keenest readers"
                                    options="{'kind': 'leaderboard', 'indicator': 'library.loans', 'link': 'book_id', 'groupby': 'reader_id', 'limit': 5}"/>
                        </page>
                        <page string="Dashboard" name="dashboard">
                            <widget name="owlboard_board" options="{'board': 'owlboard_library.board_library'}"/>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="book_view_m2m_group" model="ir.ui.view">
        <field name="name">library.book.m2m_group</field>
        <field name="model">library.book</field>
        <field name="arch" type="xml">
            <m2m_group m2m_field="author_ids" color_field="color"/>
        </field>
    </record>

    <record id="book_view_search" model="ir.ui.view">
        <field name="name">library.book.search</field>
        <field name="model">library.book</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="author_ids"/>
                <field name="tag_ids"/>
                <filter name="on_loan" string="On Loan" domain="[('copies_out', '>', 0)]"/>
            </search>
        </field>
    </record>

    <record id="action_books" model="ir.actions.act_window">
        <field name="name">Books</field>
        <field name="res_model">library.book</field>
        <field name="path">books</field>
        <field name="view_mode">list,kanban,m2m_group,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Add a book</p>
        </field>
    </record>
</odoo>
