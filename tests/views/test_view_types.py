import json

from lxml import etree

from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.tests import tagged
from odoo.tools import SQL, mute_logger
from odoo.tools.translate import xml_translate

from ..engine.engine_case import EngineCase
from ..example.library_case import LibraryCase
from ..widgets.installed_views import installed_view

COUNT = '<aggregate name="n" field="id" group_operator="count"/>'


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestViewArches(LibraryCase):
    def view(self, arch, model="library.loan", **values):
        return self.env["ir.ui.view"].create(
            {"name": "Test", "model": model, "arch": arch, **values}
        )

    def test_faults_are_refused_by_name(self):
        for inside, cause in (
            ('<aggregate name="a" field="gone"/>', "gone"),
            ('<aggregate field="fee"/>', "name"),
            ('<aggregate name="a" field="fee" group_operator="median"/>', "median"),
            ('<aggregate name="a" field="state"/>', "sum.*state"),
            ('<aggregate name="a" field="fee" measure="lost"/>', "lost"),
            ("""<aggregate name="a" field="fee" domain="[('book_id.gone', '=', 1)]"/>""", "gone"),
            ("""<aggregate name="a" field="fee" domain="[('fee', 'near', 1)]"/>""", "near"),
            (COUNT * 2, "named “n”"),
            (f'{COUNT}<formula value="record.n / record.m"/>', "record.m"),
            (f'{COUNT}<formula value="n + 1"/>', "unknown name “n”"),
            (f'{COUNT}<formula value="record.n.__class__"/>', "cannot hold"),
            ('<formula value="1 +"/>', "cannot be read"),
            ('<view type="dashboard"/>', "cannot embed"),
            ("""<widget name="pie_chart" attrs="{'groupby': 'gone'}"/>""", "gone"),
            ('<widget name="pie_chart" attrs="groupby"/>', "dictionary"),
        ):
            with (
                self.subTest(inside),
                mute_logger("odoo.addons.base.models.ir_ui_view"),
                self.assertRaisesRegex(ValidationError, cause),
            ):
                self.view(f"<dashboard>{inside}</dashboard>")
        for attributes, cause in (
            ("", "m2m_field"),
            ('m2m_field="loan_ids"', "loan_ids"),
            ('m2m_field="tag_ids" color_field="name"', "integer"),
        ):
            with self.subTest(attributes), self.assertRaisesRegex(ValidationError, cause):
                self.view(f"<m2m_group {attributes}/>", "library.book")

    def test_operators_of_older_versions_and_of_the_field_itself(self):
        self.patch(self.env["library.loan"]._fields["date"], "aggregator", "max")
        attributes = [
            'field="date"',
            'field="state" measure="__count__"',
            'field="fee" group_operator=""',
            *(f'field="fee" group_operator="{it}"' for it in ("STDDEV", "var_samp", "array_agg")),
        ]
        inside = "".join(f'<aggregate name="a{at}" {it}/>' for at, it in enumerate(attributes))
        markup = """<widget name="web_ribbon" title="Old"/><widget name="of_another_addon"/>
            <separator string="More"/><div><h3>Title</h3><newline/></div><view type="tree"/>
            <widget name="pie_chart" attrs="{'groupby': 'state', 'measure': 'fee', 'title': 'A'}"/>
            <widget name="bar" options="{'indicator': 'library.fees', 'groupby': 'reader_id'}"/>
            <widget name="line" options="{'indicator': 'library.fees', 'groupby': 'date'}"/>
            <widget name="records" options="{'fields': ['fee'], 'limit': 5}"/>
            <widget name="text" options="{'text': 'Hello'}"/>"""
        self.assertTrue(self.view(f"<dashboard>{inside}{markup}</dashboard>"))
        flag = '<aggregate name="a" field="active" group_operator="bool_or"/>'
        self.assertTrue(self.view(f"<dashboard>{flag}</dashboard>", "res.partner"))

    def test_a_refusal_names_the_nearest_word(self):
        for inside, meant in (
            ('<aggregate name="a" field="feee"/>', "fee"),
            ('<aggregate name="a" feild="fee"/>', "field"),
            ('<aggregate name="a" indicater="library.fees"/>', "indicator"),
            ('<aggregate name="a" field="fee" group_operator="stdev"/>', "stddev"),
            ('<aggregate name="a" field="fee" measure="count"/>', "__count__"),
            ("""<aggregate name="a" field="fee" domain="[('stat', '=', 1)]"/>""", "state"),
            ("""<aggregate name="a" field="fee" domain="[('state', 'ilke', 'o')]"/>""", "ilike"),
            ('<aggregate name="fees" field="fee"/><formula value="record.fess"/>', "fees"),
            (f'{COUNT}<formula value="n + 1"/>', "record.n"),
            (f'{COUNT}<formula value="rond(record.n)"/>', "round"),
            ("""<widget name="pie_chart" attrs="{'groupby': 'book'}"/>""", "book_id"),
        ):
            with self.subTest(inside), self.assertRaisesRegex(ValidationError, f"mean “{meant}”"):
                self.loading.create(
                    {"model": "library.loan", "arch": f"<dashboard>{inside}</dashboard>"}
                )
        with self.assertRaisesRegex(ValidationError, "mean “author_ids”"):
            self.view('<m2m_group m2m_field="authors_ids"/>', "library.book")

    @property
    def loading(self):
        return self.env["ir.ui.view"].with_context(install_mode=True)

    def test_what_once_loaded_is_refused_on_a_save_and_only_named_on_an_install(self):
        fee = '<aggregate name="a" field="fee" %s/>'
        pie = """<widget name="pie_chart" attrs="{'groupby': 'state', %s}"/>"""
        ref = "owlboard_library.loan_view_graph"
        cases = [
            (f"<dashboard>{inside}</dashboard>", "library.loan", cause)
            for inside, cause in (
                ('<agregate name="a" field="fee"/>', "mean “aggregate”"),
                (fee % 'domian="[]"', "“domian”.*mean “domain”"),
                (fee % 'aggregator="avg"', "mean “group_operator”"),
                (fee % 'widget="monetry"', "mean “monetary”"),
                (fee % 'period="today"', "needs an “indicator”"),
                (fee % 'indicator="library.fees"', "takes no “field”"),
                ('<aggregate name="a" indicator="library.fess"/>', "mean “library.fees”"),
                ('<aggregate name="a" indicator="library.fees" period="this_mont"/>', "this_month"),
                ('<view type="grpah"/>', "mean “graph”"),
                (f'<view type="graph" ref="{ref}s"/>', f"mean “{ref}”"),
                ('<widget name="pie_chrat"/>', "mean “pie_chart”"),
                (pie % "'limt': 3", "mean “limit”"),
                (pie % "'limt': 3, 'pace': false", "mean “limit”"),
                (pie % "'limt': 3, 'domain': [('create_uid', '=', uid)]", "mean “limit”"),
                (pie % "'measure': 'fee:summ'", "mean “fee:sum”"),
                ("""<widget name="kpi" options="{'good': 'dwon'}"/>""", "mean “down”"),
            )
        ]
        m2m = '<m2m_group m2m_field="tag_ids" colour_field="color"/>'
        for arch, model, cause in [*cases, (m2m, "library.book", "mean “color_field”")]:
            with self.subTest(arch):
                self.assertRaisesRegex(ValidationError, cause, self.view, arch, model)
                with self.assertLogs("odoo.addons.web_owlboard", "WARNING") as logs:
                    self.loading.create({"model": model, "arch": arch})
                self.assertRegex(logs.output[0], cause)

    def test_a_view_answers_for_its_own_mistakes_alone(self):
        arch = f'<dashboard>{COUNT}<view type="grpah"/></dashboard>'
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING"):
            parent = self.loading.create({"model": "library.loan", "arch": arch})
        after = '<aggregate name="n" position="after"><view type="pivot"/></aggregate>'
        self.assertTrue(self.view(after, inherit_id=parent.id))
        change = """<aggregate name="n" position="attributes">
            <attribute name="widget">integr</attribute></aggregate>"""
        self.assertRaisesRegex(ValidationError, "integer", self.view, change, inherit_id=parent.id)

    def test_an_indicator_gives_its_aggregate_the_name_that_it_has_today(self):
        def label():
            arch = self.viewer()["library.loan"].get_view(view_type="dashboard")["arch"]
            return etree.fromstring(arch).xpath("//aggregate[@name='lost']/@string")

        self.assertEqual(label(), ["Books lost"])
        self.env["owlboard.indicator"].search([("key", "=", "library.lost")]).name = "Gone"
        self.assertEqual(label(), ["Gone"])

    def test_shipped_views_have_no_mistake(self):
        views = self.env["ir.ui.view"].search([("type", "in", ["dashboard", "m2m_group"])])
        self.assertGreater(len(views), 3)
        self.assertEqual([it for view in views for it in view._owlboard_arch_mistakes()], [])

    def test_inheritance_groups_and_translation(self):
        parent = self.env.ref("owlboard_library.loan_view_dashboard")
        self.view(
            """<data>
                <aggregate name="fees" position="attributes">
                    <attribute name="groups">base.group_system</attribute>
                </aggregate>
                <formula name="share" position="after">
                    <formula name="double" value="record.share * 2 if record.loans else 0"/>
                    <view type="cohort" ref="gone.cohort"/>
                    <widget name="pie_chart"
                        attrs="{'groupby': 'book_id', 'domain': [('create_uid', '=', uid)]}"/>
                </formula>
            </data>""",
            inherit_id=parent.id,
        )
        arch = etree.fromstring(
            self.viewer()["library.loan"].get_view(view_type="dashboard")["arch"]
        )
        self.assertEqual(arch.xpath("//formula/@name"), ["share", "double"])
        self.assertNotIn("fees", arch.xpath("//aggregate/@name"))
        terms = []
        xml_translate(terms.append, parent.arch)
        self.assertLessEqual({"Late loans", "By status", "days", "Readers"}, set(terms))

    def test_widget_gets_only_the_fields_that_the_viewer_may_read(self):
        self.patch(self.env["library.loan"]._fields["days"], "groups", "base.group_system")
        gauges = "".join(
            f"""<field name="fee" widget="owlboard_gauge" options="{{'target': '{name}'}}"/>"""
            for name in ("days", "gone")
        )
        view = installed_view(self.env, {"model": "library.loan", "arch": f"<list>{gauges}</list>"})

        def fields_for(env):
            arch = etree.fromstring(env["library.loan"].get_view(view.id, "list")["arch"])
            lists = map(json.loads, arch.xpath("//@owlboard_fields"))
            return [sorted(field["name"] for field in fields) for fields in lists]

        self.assertEqual(fields_for(self.env), [["currency_id", "days"], ["currency_id"]])
        self.assertEqual(fields_for(self.viewer()), [["currency_id"], ["currency_id"]])

    def test_model_without_a_view_gets_a_sound_one(self):
        for model in ("library.author", "res.partner", "mail.activity", "res.currency.rate"):
            arch = self.viewer()[model].get_view(view_type="dashboard")["arch"]
            self.assertIn("<aggregate", arch)
            self.view(etree.tostring(self.env[model]._get_default_dashboard_view()).decode(), model)


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestViewsOfApps(EngineCase):
    def test_a_reference_is_counted_as_its_field_says(self):
        arch = '<dashboard><aggregate name="o" field="order_reference"/></dashboard>'
        view = self.env["ir.ui.view"].create({"model": "sale.report", "arch": arch})
        fields = view.env["sale.report"].get_views([(view.id, "dashboard")])["models"]
        field = fields["sale.report"]["fields"]["order_reference"]
        self.assertEqual(field["aggregator"], "count_distinct")

    def test_generated_dashboards_have_no_mistake(self):
        for name in ("sale.report", "sale.order", "crm.lead", "project.task", "account.move"):
            arch = etree.tostring(self.env[name]._get_default_dashboard_view()).decode()
            self.assertTrue(self.env["ir.ui.view"].create({"model": name, "arch": arch}))


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestM2mGroups(LibraryCase):
    def page(self, domain=(), *paging, user=None):
        groups = self.viewer(user)["owlboard.m2m.groups"]
        return groups.read_page("library.book", "author_ids", list(domain), *paging)

    def cards(self, *args):
        return [
            (group.get("name"), group["count"], "".join(it["name"] for it in group["records"]))
            for group in self.page(*args)["groups"]
        ]

    def test_cards_follow_the_search_and_the_page(self):
        for name in "GFEDCB":
            self.book(name, self.authors[0])
        self.book("A", self.authors)
        self.book("X")
        self.assertEqual(self.cards(), [("Ann", 1, "A"), ("Zed", 7, "ABCDE"), (None, 1, "X")])
        self.assertEqual(self.cards([("name", "in", ["C", "G"])]), [("Zed", 2, "CG")])
        self.assertEqual(self.cards([], 1, 1), [("Zed", 7, "ABCDE")])
        self.assertEqual(self.cards([("id", "in", [])]), [])

    def test_rules_hide_cards_and_records(self):
        self.book("A", self.authors[0])
        self.book("B", self.authors[1])
        self.book("Secret", self.authors[1])
        for model, name in (("library.author", "Zed"), ("library.book", "Secret")):
            rule = {"name": name, "domain_force": f"[('name', '!=', '{name}')]"}
            self.env["ir.rule"].create({**rule, "model_id": self.env["ir.model"]._get_id(model)})
        self.assertEqual(self.cards(), [("Ann", 1, "B"), (None, 1, "A")])
        self.assertEqual(self.page()["total"], 1)

    def test_bad_calls_are_refused(self):
        with self.assertRaises(AccessError):
            self.page(user=self.make_user("portal", "base.group_portal"))
        for args in ((["&"],), ([], -1, 5), ([], 0, "5"), ([("id", "any!", [])],)):
            with self.subTest(args), self.assertRaises(UserError):
                self.page(*args)

    def test_statements_stay_flat_at_10000_groups(self):
        def statements(total):
            self.page()
            self.env.invalidate_all()
            with self.statements() as seen:
                self.assertEqual(self.page()["total"], total)
            return len(seen)

        book = self.book("A", self.authors)
        few = statements(2)
        self.env.flush_all()
        self.cr.execute(
            SQL(
                """WITH author AS (
                       INSERT INTO library_author (name) SELECT n FROM generate_series(1, 9998) n
                       RETURNING id)
                   INSERT INTO library_author_library_book_rel (library_author_id, library_book_id)
                   SELECT id, %s FROM author""",
                book.id,
            )
        )
        self.assertEqual(statements(10_000), few)
