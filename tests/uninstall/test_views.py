import json
import re
from pathlib import Path

from lxml import etree

from odoo.tests import tagged

from ... import hooks
from .planting import outline, plant_everywhere
from .uninstall_case import STARRED, UninstallCase

FORM = '<form><field name="name"/><field name="owlboard_cue"/><field name="city"/></form>'


@tagged("post_install", "-at_install")
class TestUninstallViews(UninstallCase):
    def assert_cleaned(self, *pairs):
        views = [self.view(before) for before, _after in pairs]
        self.uninstall()
        for view, (before, after) in zip(views, pairs, strict=True):
            with self.subTest(arch=before):
                self.assert_shows(view, after)

    def test_a_label_goes_with_its_field(self):
        self.assert_cleaned(
            (
                '<form><label for="owlboard_starred"/><field name="owlboard_starred"/></form>',
                "<form/>",
            ),
            (
                """<form><label for="star"/><field name="owlboard_starred" id="star"/>
                <label for="city"/><field name="city"/></form>""",
                '<form><label for="city"/><field name="city"/></form>',
            ),
        )

    def test_what_stood_beside_a_label_takes_its_cell(self):
        self.assert_cleaned(
            (
                """<form><group><label for="owlboard_starred"/>
                <div><field name="owlboard_starred"/>Mine</div><field name="ref"/>
                </group></form>""",
                '<form><group><div colspan="2">Mine</div><field name="ref"/></group></form>',
            )
        )

    def test_filters_and_decorations_lose_our_part(self):
        self.assert_cleaned(
            (
                f"""<search><filter name="a" domain="[{STARRED}]"/>
                <filter name="b" domain="['|', {STARRED}, ('user_id', '=', uid)]"/>
                <filter name="c" context="{{'group_by': 'owlboard_cue'}}"/>
                <field name="name" filter_domain="[('owlboard_cue', 'ilike', self)]"/></search>""",
                """<search><filter name="b" domain="[('user_id', '=', uid)]"/>
                <field name="name"/></search>""",
            ),
            (
                """<list decoration-danger="owlboard_cue == 'overdue'"
                decoration-info="city and not (owlboard_starred or zip)"
                default_order="owlboard_cue desc, name"><field name="name"/></list>""",
                """<list decoration-info="city and not zip" default_order="name">
                <field name="name"/></list>""",
            ),
        )

    def test_an_heir_and_the_text_after_our_field_stay(self):
        search = self.view('<search><field name="name"/></search>')
        mine = """<filter name="mine" domain="[('user_id', '=', uid)]"/>"""
        heir = self.view(f'<search><filter name="a" domain="[{STARRED}]"/>{mine}</search>', search)
        form = self.view('<form><p>Cue: <field name="owlboard_cue"/> of today</p></form>')
        self.uninstall()
        self.assertTrue(heir.active)
        self.assert_shows(search, f'<search><field name="name"/>{mine}</search>')
        self.assertEqual(form.arch, "<form><p>Cue:  of today</p></form>")

    def test_the_steps_of_the_first_release_can_still_be_called(self):
        view = self.view(FORM)
        hooks._take_out_of_views(view.browse())
        self.assert_shows(view, '<form><field name="name"/><field name="city"/></form>')
        hooks._forget_mixin_fields(self.env)
        self.assertFalse(self.env["ir.model.fields"].search([("name", "=", "owlboard_starred")]))

    def test_what_only_looks_like_ours_is_left_to_the_letter(self):
        arch = """<form><field name="name" widget="owlboard_mine" class="owlboard_cue"
            invisible="name  ==  'owlboard_cue' or context.get('owlboard_cue')"/>
            <field name="parent_id" domain="['|'] + [('ref',  '=', 'owlboard_cue')] + [(1, '=', 1)]"
            context="{'default_ref':  'owlboard_cue', 'search_default_owlboard_mine': 1}"/>
            owlboard_cue</form>"""
        view = self.view(arch)
        search = self.view('<search><filter name="owlboard_mine" domain="[]"/></search>')
        before = (view | search).mapped("arch_db")
        self.uninstall()
        self.assertEqual((view | search).mapped("arch_db"), before)

    def test_nested_views_domains_and_contexts(self):
        self.assert_cleaned(
            (
                f"""<form><field name="child_ids" context="{{'default_owlboard_starred': True,
                'default_city': city, 'star': owlboard_starred}}"><list>
                <field name="name" column_invisible="parent.owlboard_starred"/>
                <field name="owlboard_cue"/></list></field>
                <field name="parent_id" domain="[{STARRED}, ('ref', '=', owlboard_cue)]"/>
                </form>""",
                """<form><field name="child_ids" context="{'default_city': city}">
                <list><field name="name"/></list></field><field name="parent_id"/></form>""",
            )
        )

    def test_every_widget_that_the_manual_describes(self):
        manual = (Path(__file__).parents[2] / "docs" / "reference" / "widgets.md").read_text(
            "utf-8"
        )
        names = re.findall(r"`(\w+)`", " ".join(re.findall(r"^## .*", manual, re.MULTILINE)))
        self.assertGreater(len(names), 6)
        nodes = "".join(
            f'<widget name="{name}"/><field name="color" widget="{name}" options="{{}}"/>'
            for name in names
        )
        self.assert_cleaned(
            (f"<form>{nodes}</form>", "<form>" + '<field name="color"/>' * len(names) + "</form>"),
            (
                '<list><field name="id" string="Revenue" widget="owlboard_kpi"/></list>',
                '<list><field name="id"/></list>',
            ),
        )

    def test_a_button_goes_with_its_action(self):
        ours, other = map(self.env.ref, ("web_owlboard.action_wall", "base.action_partner_form"))
        kept = f'<button type="action" name="{other.id}" string="Go"/>'
        self.assert_cleaned(
            (f'<form><button type="action" name="{ours.id}" string="Go"/></form>', "<form/>"),
            (
                f'<form><button type="action" name="{ours.xml_id}" string="Go"/>{kept}</form>',
                f"<form>{kept}</form>",
            ),
        )

    def test_in_a_card_our_fields_read_as_empty(self):
        card = '<kanban><templates><t t-name="card">{}</t></templates></kanban>'.format
        self.assert_cleaned(
            (
                card("""<b t-if="record.owlboard_cue.raw_value" t-out="record.owlboard_cue.value"/>
                <field name="owlboard_cue" t-elif="record.city.value == 'record.owlboard_cue'"/>
                <i t-else="" t-att-title="record.owlboard_cue.value.trim() || record.city.value"
                t-attf-class="a {{record.owlboard_cues.raw_value.color}} #{record.id.value}"/>"""),
                card("""<b t-if="''"/><t t-elif="record.city.value == 'record.owlboard_cue'"/>
                <i t-else="" t-att-title="''.trim() || record.city.value"
                t-attf-class="a  #{record.id.value}"/>"""),
            )
        )

    def test_a_report_still_prints(self):
        arch = '<p><b t-field="o.owlboard_cue"/><t t-out="o.owlboard_cue or o.name"/></p>'
        view = self.view(arch, type="qweb", model=False)
        self.uninstall()
        self.assertNotIn("owlboard", view.arch)
        printed = self.env["ir.qweb"]._render(view.id, {"o": self.env.company})
        self.assertIn(self.env.company.name, printed)

    def test_what_an_heir_adds_stays_where_our_node_was(self):
        views = []
        for position in ("before", "after", "inside", "replace"):
            views.append(self.view(FORM))
            spec = f'<field name="owlboard_cue" position="{position}"><field name="zip"/></field>'
            heir = self.view(spec, views[-1])
            self.view('<field name="zip" position="after"><field name="ref"/></field>', heir)
        self.uninstall()
        fields = "".join(f'<field name="{name}"/>' for name in ("name", "zip", "ref", "city"))
        for view in views:
            self.assert_shows(view, f"<form>{fields}</form>")

    def test_heirs_that_count_move_and_set_attributes(self):
        view = self.view(FORM)
        self.view(
            """<data>
            <xpath expr="//field[3]" position="attributes">
                <attribute name="readonly">owlboard_starred or zip</attribute>
                <attribute name="readonly" add="owlboard_cue" separator="and"/>
                <attribute name="widget">owlboard_link</attribute>
                <attribute name="options">{'route': 'a'}</attribute>
            </xpath>
            <field name="owlboard_cue" position="attributes">
                <attribute name="invisible">1</attribute>
            </field>
            <field name="owlboard_cue" position="replace"><div>$0</div></field>
            <xpath expr="//field[@name='owlboard_cue']/.." position="inside">
                <field name="name" position="move"/><field name="owlboard_cue" position="move"/>
            </xpath></data>""",
            view,
        )
        self.uninstall()
        self.assert_shows(
            view, '<form><div><field name="name"/></div><field name="city" readonly="zip"/></form>'
        )

    def test_archived_and_primary_heirs(self):
        view = self.view(FORM)
        spec = '<field name="owlboard_cue" position="after"><field name="{}"/></field>'.format
        archived = self.view(spec("zip"), view, active=False)
        primary = self.view(spec("login"), view, mode="primary", model="res.users")
        self.uninstall()
        shown = '<form><field name="name"/><field name="{}"/><field name="city"/></form>'.format
        self.assert_shows(primary, shown("login"))
        self.assertFalse(archived.active)
        archived.active = True
        self.assert_shows(view, shown("zip"))

    def test_an_heir_of_our_settings_moves_to_odoos(self):
        ours = self.env.ref("web_owlboard.res_config_settings_view_form")
        heir = self.view(
            """<xpath expr="//field[@name='owlboard_order_summary']/.." position="after">
            <setting id="mine"><field name="company_name"/></setting></xpath>""",
            ours,
        )
        self.uninstall()
        self.assertEqual((heir.active, heir.inherit_id), (True, ours.inherit_id))
        arch = heir._get_combined_arch()
        self.assertEqual(len(arch.xpath("/form/app/block/setting[@id='mine']")), 1)
        self.assertFalse(arch.xpath("//field[starts-with(@name, 'owlboard')]"))

    def test_translations_and_personal_versions_stay(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        view = self.view('<form><p title="Day">Cue <field name="owlboard_cue"/> today</p></form>')
        terms = {"Day": "Jour", "Cue": "Signal", "today": "ce jour"}
        view.update_field_translations("arch_db", {"fr_FR": terms})
        contacts, wall = map(self.env.ref, ("base.action_partner_form", "web_owlboard.action_wall"))
        arch = f"""<form><action name="{wall.id}"/><action name="{contacts.id}"
            view_mode="dashboard" domain="[{STARRED}, ('city', '=', 'A')]"/></form>"""
        personal = self.env["ir.ui.view.custom"].create(
            {"ref_id": view.id, "user_id": self.env.uid, "arch": arch}
        )
        self.uninstall()
        self.assertEqual(
            view.with_context(lang="fr_FR").arch,
            '<form><p title="Jour">Signal  ce jour</p></form>',
        )
        self.assertEqual(
            [dict(node.attrib) for node in etree.fromstring(personal.arch)],
            [{"name": str(contacts.id), "view_mode": "list", "domain": "[('city', '=', 'A')]"}],
        )

    def test_a_view_that_cannot_be_read_spoils_no_other(self):
        view, root = self.view(FORM), self.view(FORM)
        odd = self.view("<data/>", view)
        for record in (odd, root):
            self.force(record, "arch_db", json.dumps({"en_US": '<field name="owlboard_cue"'}))
        log = self.uninstall_with_warnings()
        self.assertRegex(log, rf"ir.ui.view {odd.id} .* was archived")
        self.assertRegex(log, rf"ir.ui.view {root.id} .* could not be cleaned")
        self.assert_shows(view, '<form><field name="name"/><field name="city"/></form>')

    def test_only_the_heir_that_cannot_be_valid_is_archived(self):
        view = self.view(FORM)
        wall = self.env.ref("web_owlboard.action_wall")
        self.view(f'<form><button type="action" name="{wall.id}" string="Go"/></form>', view)
        odd = self.view(f'<form><label for="{wall.id}" string="Wall"/></form>', view)
        self.view('<field name="owlboard_cue" position="after"><field name="zip"/></field>', view)
        self.assertRegex(self.uninstall_with_warnings(), rf"ir.ui.view {odd.id} .* was archived")
        self.assert_shows(
            view, '<form><field name="name"/><field name="zip"/><field name="city"/></form>'
        )

    @tagged("post_install", "owlboard_slow")
    def test_parts_planted_at_random_leave_no_trace(self):
        views = self.env["ir.ui.view"]
        for seed in range(3):
            with self.subTest(seed=seed), self.env.cr.savepoint() as savepoint:
                expected = plant_everywhere(self.env, seed)
                self.assertGreater(len(expected), 8)
                others = views.search([]).filtered(lambda view: "owlboard" not in view.xml_id)
                self.uninstall()
                self.assertTrue(all(others.exists().mapped("active")))
                for view, (own, combined) in expected.items():
                    self.assertEqual(outline(etree.fromstring(view.arch_db)), own, view.xml_id)
                    self.assertEqual(outline(view._get_combined_arch()), combined, view.xml_id)
                savepoint.rollback()
