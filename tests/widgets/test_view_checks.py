import re
from unittest.mock import patch

from lxml import etree

from odoo.exceptions import ValidationError
from odoo.tests import TransactionCase, tagged
from odoo.tools import file_open

from ...models.widgets.declared_options import OPTIONS
from ...models.widgets.widget_names import BY_TAG, PREFIX

LOGGER = "odoo.addons.web_owlboard"
USERS = {"model": "res.users", "link": "partner_id"}
DATED = {**USERS, "date_field": "create_date"}
LOGINS = "'indicator': 'trial.logins'"
SINCE = "[('create_date', '>', context_today().strftime('%Y-01-01'))]"


def written(name, options):
    return f'<widget name="owlboard_{name}" options="{{{options}}}"/>'


def widget(name, **options):
    return f'<widget name="owlboard_{name}" options="{options!r}"/>'


def field(name, widget_name, **options):
    return f'<field name="{name}" widget="owlboard_{widget_name}" options="{options!r}"/>'


@tagged("post_install", "-at_install")
class TestViewChecks(TransactionCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env["owlboard.indicator"].create(
            {
                "name": "Logins",
                "key": "trial.logins",
                "definition": {
                    "model": "res.users",
                    "date_field": "create_date",
                    "dimensions": {"person_id": "partner_id"},
                },
            }
        )
        tile = {"name": "Users", "query": {"model": "res.users"}}
        cls.board = cls.env["owlboard.board"].create({"name": "A", "tile_ids": [(0, 0, tile)]})
        cls.env["ir.model.data"]._update_xmlids([{"xml_id": "mail.trial", "record": cls.board}])

    def saved(self, body, parent=None, **context):
        arch = f'<form position="inside">{body}</form>' if parent else f"<form>{body}</form>"
        values = {"name": "Trial", "model": "res.partner", "arch": arch}
        views = self.env["ir.ui.view"].with_context(**context)
        return views.create({**values, "inherit_id": parent and parent.id}).with_env(self.env)

    def test_a_mistake_is_refused_with_the_nearest_word(self):
        for body, word, meant in (
            (widget("kpi", **USERS, mesure="id:max"), "mesure", "measure"),
            (widget("kpi", model="res.user", link="partner_id"), "res.user", "res.users"),
            (widget("kpi", model="res.users", link="partner"), "partner", "partner_id"),
            (widget("kpi", indicator="trial.login"), "trial.login", "trial.logins"),
            (widget("kpi", indicator="trial.logins", link="persn_id"), "persn_id", "person_id"),
            (widget("kpi", **DATED, period="this_mnth"), "this_mnth", "this_month"),
            (widget("kpi", **USERS, of="parent"), "parent", "parent_id"),
            (widget("kpi", **USERS, domain=[("logn", "=", "a")]), "logn", "login"),
            (widget("sparkline", **DATED, interval="weeks"), "weeks", "week"),
            (widget("tile", **USERS, kind="barr"), "barr", "bar"),
            (widget("tile", **USERS, groupby="company"), "company", "company_id"),
            (widget("tile", **USERS, options={"good": "dwon"}), "dwon", "down"),
            (widget("tile", **USERS, options={"sparklin": False}), "sparklin", "sparkline"),
            (widget("board", board="mail.tral"), "mail.tral", "mail.trial"),
            (widget("board", bord="mail.trial"), "bord", "board"),
            (widget("board", board="mail.trial", link="partnr_id"), "partnr_id", "partner_id"),
            (widget("board", board="mail.trial", period="last_yer"), "last_yer", "last_year"),
            (widget("summary", lines="child_id"), "child_id", "child_ids"),
            (field("color", "gauge", target="colour"), "colour", "color"),
            (field("color", "color", domain=[("activ", "=", True)]), "activ", "active"),
            (field("name", "link", txt="Open"), "txt", "text"),
            (widget("tile", indicator="logins"), "logins", "trial.logins"),
            (widget("tiel", **USERS), "owlboard_tiel", "owlboard_tile"),
            (widget("bord", board="mail.trial"), "owlboard_bord", "owlboard_board"),
            (field("id", "kip", **USERS), "owlboard_kip", "owlboard_kpi"),
            (field("color", "colour"), "owlboard_colour", "owlboard_color"),
            (widget("tile", **USERS).replace("options=", "option="), "option", "options"),
            (
                written("tile", f"{LOGINS}, 'domain': {SINCE}, 'link': 'persn_id'"),
                "persn_id",
                "person_id",
            ),
            (written("tile", f"{LOGINS}, 'domian': {SINCE}"), "domian", "domain"),
        ):
            pattern = f"{re.escape(word)}.*Did you mean “{meant}”"
            with self.subTest(body), self.assertRaisesRegex(ValidationError, pattern):
                self.saved(body)

    def test_other_mistakes_name_their_cause(self):
        for body, cause in (
            (widget("kpi", model="res.users", link="company_id"), "leads to res.company"),
            (widget("kpi", link="partner_id"), "“model” is missing"),
            (widget("sparkline", **USERS), "“date_field” is missing"),
            (widget("tile", **USERS, kind="pie"), "group by"),
            (widget("tile", **USERS, limit="ten"), "“limit” cannot hold"),
            (widget("board"), "“board” is missing"),
            (field("name", "gauge", target=3), "which “name” is not"),
            (field("color", "gauge", target=0), "above 0"),
            (field("color", "gauge"), "“target” is missing"),
            (widget("tile", **USERS).replace("}", ""), "is not a dictionary"),
            (written("tile", f"{LOGINS}, 'domain': [('id', '=', uid)]"), "the name “uid”"),
            (written("tile", f"{LOGINS}, 'kind': kpi"), "the name “kpi”"),
            (written("kpi", f"{LOGINS}, period: 'today'"), "the name “period”"),
            (
                widget("tile", **DATED).replace("/>", ' period="today"/>'),
                "“period” is no attribute",
            ),
            (widget("tile", **USERS, kind="gauge", target=9), "'options': {'target': …}"),
            (widget("tile", kind="todo"), "only be on a board"),
            (field("id", "tile", **USERS), 'as <widget name="owlboard_tile"/>'),
            (widget("gauge", target=3), 'as <field widget="owlboard_gauge"/>'),
        ):
            with self.subTest(body), self.assertRaisesRegex(ValidationError, cause):
                self.saved(body)

    def test_right_widgets_are_saved(self):
        in_lines = widget("kpi", model="res.partner", link="user_id")
        bodies = (
            widget("kpi", indicator="trial.logins", link="person_id", period="this_year"),
            widget("kpi", **USERS, of="parent_id", domain=[("share", "=", False)]),
            widget("sparkline", indicator="trial.logins", link="person_id"),
            widget("tile", **DATED, groupby="create_date:month, company_id", compare=False),
            widget("tile", **DATED, period="all_time", compare="previous_year"),
            widget("tile", kind="text", options={"text": "Hello"}),
            widget("tile", model="res.currency", link=False),
            widget("board", board="mail.trial", link="partner_id", period="all_time"),
            widget("board", board=self.board.id, link=False),
            field("child_ids", "summary", amount=False),
            field("color", "gauge", target=2.5),
            """<widget name="owlboard_summary" options='{"lines": "child_ids", "unit": false}'/>""",
            f'<field name="user_ids"><list>{in_lines}</list></field>',
            written("tile", f"{LOGINS}, 'domain': {SINCE}"),
            written("kpi", f"{LOGINS}, 'period': {{'from': today, 'to': today}}"),
            widget("tile", **USERS, domain="[('id', '=', uid)]")
            .replace('"[', "&quot;[")
            .replace(']"', "]&quot;"),
            widget("tile", **USERS).replace("/>", ' title="Users" class="col"/>'),
            field("child_ids", "summary").replace("/>", ' domain="[]" limit="5"/>'),
            widget("of_another_addon", size=3),
            widget("favorite"),
        )
        view = self.saved("".join(bodies))
        self.assertEqual(view.arch.count("owlboard_"), len(bodies))

    def test_options_that_python_would_not_read_keep_their_title_and_field(self):
        for more in ("'menu': false", f"'domain': {SINCE}"):
            view = self.saved(written("tile", f"{LOGINS}, 'of': 'parent_id', {more}"))
            arch = etree.fromstring(self.env["res.partner"].get_view(view.id)["arch"])
            with self.subTest(more):
                self.assertEqual(arch.find("widget").get("owlboard_title"), "Logins")
                self.assertIn('"parent_id"', arch.find("widget").get("owlboard_fields"))

    def test_an_install_or_an_import_is_warned_and_goes_on(self):
        for mark in ("install_mode", "import_file"):
            with self.subTest(mark), self.assertLogs(LOGGER, "WARNING") as logs:
                view = self.saved(widget("kpi", **USERS, mesure="id:max"), **{mark: True})
            self.assertTrue(view.exists())
            self.assertRegex(logs.output[0], "Trial.*mesure.*“measure”")

    def test_an_addons_views_are_checked_once_all_is_loaded(self):
        with self.assertNoLogs(LOGGER, "WARNING"), patch.object(self.registry, "ready", False):
            view = self.saved(widget("board", board="mail.tral"))
        self.env["ir.model.data"]._update_xmlids([{"xml_id": "mail.trial_form", "record": view}])
        view.invalidate_recordset()
        checks = self.env["owlboard.widget.checks"]
        with self.assertNoLogs(LOGGER, "WARNING"):
            checks._warn_of_mistakes(["web"])
        with self.assertLogs(LOGGER, "WARNING") as logs:
            checks._warn_of_mistakes(["mail"])
        self.assertRegex(logs.output[0], "mail.trial_form.*mail.tral.*“mail.trial”")
        names = list(self.registry)
        self.assertGreater(names.index(checks._name), names.index("owlboard.preset"))

    def test_a_mistake_that_is_stored_stops_no_other_work(self):
        with self.assertLogs(LOGGER, "WARNING"):
            faulty = self.saved(widget("kpi", **USERS, mesure="id:max"), install_mode=True)
        other = self.saved(widget("kpi", **USERS), faulty)
        other.arch = f'<form position="inside">{widget("kpi", **DATED)}</form>'
        faulty.active = False
        faulty.write({"active": True, "priority": 3})
        with self.assertRaisesRegex(ValidationError, "mesure"):
            faulty.arch = faulty.arch.replace("<form>", "<form><div/>")

    def test_options_that_another_view_sets_are_that_views(self):
        parent = self.saved(widget("kpi", **USERS))
        change = """<widget name="owlboard_kpi" position="attributes">
            <attribute name="options">{'modle': 'res.users'}</attribute></widget>"""
        with self.assertRaisesRegex(ValidationError, "modle.*“model”"):
            parent.create({"model": "res.partner", "inherit_id": parent.id, "arch": change})

    def test_the_server_and_the_browser_know_the_same_options(self):
        with file_open("web_owlboard/static/src/widgets/declarations.js") as file:
            in_browser = set(re.findall(r'name: "(\w+)",\s+type: "', file.read()))
        self.assertEqual({name for known in OPTIONS.values() for name in known}, in_browser)

    def test_each_widget_with_options_has_its_tag(self):
        named = {PREFIX + word for words in BY_TAG.values() for word in words}
        self.assertEqual(named, {*OPTIONS, "owlboard_favorite"})
