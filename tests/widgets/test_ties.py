from odoo.exceptions import AccessError, UserError
from odoo.fields import Command
from odoo.tests import tagged

from ..engine.engine_case import EngineCase

REVENUE = {"indicator": "sale.revenue"}
MARCH = {"from": "2026-03-01", "to": "2026-03-31"}


def tie(record, link=None):
    return {"model": record._name, "id": record.id, **({"link": link} if link else {})}


def tile(record, query, kind="kpi", figure="main", period=None, **options):
    scope = {"record": tie(record), "period": period}
    definition = {"kind": kind, "query": query, "options": options}
    return {"tile": definition, "scope": scope, "figure": figure}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTies(EngineCase):
    """Acme has bought for 100, its contact Ada for 20, and a stranger for 5,000."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.outsider = cls.user
        cls.user = cls.make_user("boss", "sales_team.group_sale_manager", tz="Asia/Tokyo")
        cls.seller = cls.make_user("seller", "sales_team.group_sale_salesman")
        contacts = cls.env["res.partner"]
        cls.acme = contacts.create({"name": "Acme", "is_company": True})
        cls.ada = contacts.create({"name": "Ada", "parent_id": cls.acme.id})
        cls.stranger = contacts.create({"name": "Stranger"})
        cls.desk, cls.lamp = cls.env["product.product"].create(
            [{"name": name, "type": "service"} for name in ("Desk", "Lamp")]
        )
        cls.own = cls.sell(cls.acme, cls.desk, 100) | cls.sell(cls.ada, cls.lamp, 20, cls.seller)
        cls.sell(cls.stranger, cls.desk, 5000)

    @classmethod
    def sell(cls, customer, product, amount, user=None):
        return cls.env["sale.order"].create(
            {
                "partner_id": customer.id,
                "user_id": (user or cls.user).id,
                "company_id": cls.company.id,
                "team_id": False,
                "state": "sale",
                "date_order": "2026-03-10 12:00:00",
                "order_line": [Command.create({"product_id": product.id, "price_unit": amount})],
            }
        )

    def value(self, query, record, link=None, user=None):
        return self.figure({**query, "record": tie(record, link)}, user)["value"]

    def board(self, *tiles):
        values = [
            Command.create({"name": name, "y": at, **own}) for at, (name, own) in enumerate(tiles)
        ]
        groups = self.env.ref("base.group_user")
        return self.env["owlboard.board"].create(
            {"name": "Board", "tile_ids": values, "group_ids": groups.ids}
        )

    def embedded(self, *arguments, user=None):
        return self.viewer(user)["owlboard.board"].read_embedded(*arguments)

    def test_company_includes_its_contacts(self):
        for link in (None, "customer_id", "partner_id"):
            result = self.figure({**REVENUE, "record": tie(self.acme, link)})
            self.assertEqual((result["value"], result["record"]["is_company_of"]), (120, False))
            self.assertFinds(result["domain"], self.own)

    def test_contact_has_its_own_figure_or_says_that_it_is_the_companys(self):
        self.assertEqual(self.value(REVENUE, self.ada, "partner_id"), 20)
        result = self.figure(tile(self.ada, REVENUE))
        self.assertEqual(result["value"], 120)
        self.assertEqual(
            result["record"], {"label": "Contact", "name": "Acme", "is_company_of": True}
        )

    def test_links_that_are_found(self):
        lines = {"model": "sale.order.line", "measure": "price_subtotal:sum"}
        for query, record, expected in [
            (REVENUE, self.seller, 20),
            (REVENUE, self.desk, 5100),
            (REVENUE, self.lamp.product_tmpl_id, 20),
            (REVENUE, self.own[0], 100),
            ({"indicator": "sale.average_order"}, self.acme, 60),
            ({"model": "sale.order"}, self.acme, 2),
            (lines, self.acme, 120),
            (lines, self.own[1], 20),
            ({"model": "res.partner"}, self.acme, 2),
            ({"formula": "a / b", "queries": {"a": REVENUE, "b": lines}}, self.acme, 1),
        ]:
            with self.subTest(query=query, record=record):
                self.assertEqual(self.value(query, record), expected)

    def test_dimension_reaches_a_plain_query(self):
        self.assertEqual(self.value({"model": "sale.order"}, self.acme, "customer_id"), 2)

    def test_reference_counts_only_those_to_the_records_model(self):
        for model in ("res.partner", "crm.lead"):
            self.env["mail.followers"].create(
                {"res_model": model, "res_id": self.acme.id, "partner_id": self.ada.id}
            )
        followers = {"model": "mail.followers", "domain": [("partner_id", "=", self.ada.id)]}
        self.assertEqual(self.value(followers, self.acme, "res_id"), 1)

    def test_domain_cannot_undo_the_tie(self):
        either = ["|", ("id", ">", 0), ("id", "<", 0)]
        self.assertEqual(self.value({**REVENUE, "domain": either}, self.acme), 120)

    def test_every_figure_of_a_tile_is_tied(self):
        further = [{"query": {"indicator": "sale.orders"}}]
        table = tile(self.acme, REVENUE | {"groupby": ["product_id"]}, "table", measures=further)
        result = self.figure(table)
        self.assertRows(result, [("Desk", 100), ("Lamp", 20)])
        self.assertEqual(result["also"][0]["value"], 2)
        self.assertEqual(self.figure(tile(self.acme, REVENUE, figure="trend"))["value"], 120)
        target = tile(self.acme, REVENUE, "gauge", "target", target={"indicator": "sale.orders"})
        self.assertEqual(self.figure(target)["value"], 2)

    def test_change_is_explained_within_the_record(self):
        request = tile(self.acme, REVENUE, period=MARCH)
        metrics = self.viewer()["owlboard.metrics"]
        change = metrics.explain_change(request["tile"], request["scope"], "product_id")
        self.assertIn("120", str(change))
        self.assertNotIn("5100", str(change))

    def test_target_is_the_records_own_or_none(self):
        indicator = self.env["owlboard.indicator"].search([("key", "=", "sale.revenue")])
        days = {"date_from": MARCH["from"], "date_to": MARCH["to"]}
        shared = {"indicator_id": indicator.id, "company_id": self.company.id, **days}
        own = {"dimension": "user_id", "res_id": self.seller.id, "value": 40}
        self.env["owlboard.target"].create([shared | {"value": 9000}, shared | own])
        self.assertEqual(self.figure(tile(self.seller, REVENUE, period=MARCH))["target"], 40)
        customer = self.figure(tile(self.acme, REVENUE, period=MARCH))
        self.assertEqual((customer["target"], customer.get("target_note")), (None, None))

    def test_what_cannot_be_tied_is_refused_by_name(self):
        bank = self.env["res.bank"].create({"name": "Bank"})
        for query, record, naming in [
            (REVENUE, tie(bank), "Nothing ties “Revenue” to “Bank”"),
            ({"model": "res.company"}, tie(self.acme), "Nothing ties"),
            ({"model": "res.country"}, tie(self.acme), "Nothing ties"),
            (REVENUE, tie(self.acme, "user_id"), "leads to res.users"),
            (REVENUE, tie(self.acme, "amount_total"), "leads to no record"),
            (REVENUE, tie(self.acme, "partner"), "“partner” does not exist"),
            ({"indicator": "sale.gone"}, tie(self.acme), "no indicator “sale.gone”"),
            (REVENUE, {"model": "no.model", "id": 1}, "“no.model” does not exist"),
            (REVENUE, {"model": "res.partner", "id": "1"}, "A record is"),
            (REVENUE, {"model": "res.partner", "id": 2**40}, "A record is"),
            (REVENUE, [1], "A record is"),
        ]:
            with self.subTest(naming=naming):
                self.assertRefused({**query, "record": record}, "invalid", naming)

    def test_rights_are_the_viewers(self):
        self.assertEqual(self.value(REVENUE, self.acme, user=self.seller), 20)
        self.assertRefused(tile(self.acme, REVENUE), "access", "Sales Order", self.outsider)
        hidden = self.env["res.partner"].create(
            {"name": "Secret", "company_id": self.other_company.id}
        )
        result = self.figure(tile(hidden, REVENUE))
        self.assertEqual((result["value"], result["record"]["name"]), (0, "Restricted or deleted"))

    def test_statements_of_a_page_of_cards(self):
        contacts = self.env["res.partner"].create([{"name": str(at)} for at in range(20)])

        def count(records, link):
            return len(self.statements_of([REVENUE | {"record": tie(it, link)} for it in records]))

        self.assertEqual(count(contacts, "partner_id"), count(contacts[:2], "partner_id"))
        # A path through another table takes a statement for each record.
        self.assertEqual(count(contacts, None) - count(contacts[:2], None), 18)

    def test_board_leaves_out_what_it_cannot_tie(self):
        settings = {"target": {"model": "res.company"}}
        board = self.board(
            ("Revenue", {"query": REVENUE}),
            ("Banks", {"query": {"model": "res.bank"}}),
            ("Today", {"kind": "gauge", "query": REVENUE, "options": settings}),
            ("Goal", {"kind": "gauge", "query": REVENUE, "options": {"target": 9000}}),
            ("Note", {"kind": "text", "options": {"text": "Hello"}}),
            ("To do", {"kind": "todo"}),
            ("Broken", {"query": {"indicator": "sale.gone"}}),
        )
        self.viewer()["owlboard.alert"].set_alert(board.tile_ids.sorted()[0].id, "above", 1)
        answer = self.embedded(board.id, "res.partner")
        tiles = answer["board"]["tiles"]
        self.assertEqual([it["name"] for it in tiles], ["Revenue", "Goal", "Note", "Broken"])
        self.assertNotIn("alert", tiles[0])
        self.assertEqual([it["name"] for it in answer["left_out"]], ["Banks", "Today", "To do"])
        self.assertEqual(answer["fixed_targets"], ["Goal"])
        self.assertEqual(len(self.embedded(board.id)["board"]["tiles"]), 7)
        wrong = self.embedded(board.id, "res.partner", "user_id")["left_out"][0]
        self.assertIn("leads to res.users", wrong["reason"])

    def test_every_tile_that_a_preset_keeps_can_be_computed(self):
        admin = self.env.ref("base.user_admin")
        project = self.env["project.project"].create({"name": "Roof"})
        for name, record in [
            ("sales", self.acme),
            ("invoicing", self.acme),
            ("purchase", self.desk.product_tmpl_id),
            ("project", project),
            ("crm", self.seller),
        ]:
            tiles = self.embedded(f"web_owlboard.board_{name}", record._name, user=admin)
            scope = {"record": tie(record), "period": "this_year"}
            queries = [{"tile": it, "scope": scope} for it in tiles["board"]["tiles"]]
            with self.subTest(board=name):
                self.assertGreater(len(queries), 3)
                results = self.evaluate(queries, admin)
                self.assertEqual([it for it in results if "record" not in it], [])

    def test_board_that_is_not_the_viewers_tells_nothing(self):
        board = self.board(("Revenue", {"query": REVENUE}))
        board.group_ids = False
        nothing = {"board": None, "left_out": []}
        for reference in (board.id, 2**40, "no.such_board", "base.user_admin", "board_sales"):
            self.assertEqual(self.embedded(reference, "res.partner"), nothing)
        self.assertEqual(self.embedded("web_owlboard.board_sales", user=self.outsider), nothing)
        with self.assertRaises(AccessError):
            self.embedded(board.id, user=self.make_user("portal", "base.group_portal"))
        with self.assertRaisesRegex(UserError, "id or its external id"):
            self.embedded([board.id])
