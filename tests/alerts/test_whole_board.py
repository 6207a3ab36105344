"""The Sales board by mail, and alerts on its pace. It is 11 April, so ten days have ended."""

import base64
import email
import email.policy
import io
import os
import re
import socket
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from unittest.mock import patch

import openpyxl
from aiosmtpd.controller import Controller

from odoo.exceptions import AccessError, UserError
from odoo.tests import HttpCase, freeze_time, tagged
from odoo.tools import mute_logger

from ..engine.engine_case import SalesEngineCase

NOW = datetime(2026, 4, 11, 5)
MONTH = {"period": "this_month"}


class Inbox(list):
    async def handle_DATA(self, _server, _session, envelope):
        self.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


def sheets_of(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {sheet.title: [list(row) for row in sheet.iter_rows(values_only=True)] for sheet in book}


@freeze_time(NOW)
class SalesBoardCase(SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.company.email = "owl@example.com"
        cls.user.write({"email": "manager@example.com"})
        cls.user.group_ids += cls.env.ref("web_owlboard.group_manager")
        cls.ann, cls.bob, cls.cy = (
            cls.make_user(name, "sales_team.group_sale_salesman", email=f"{name}@example.com")
            for name in ("ann", "bob", "cy")
        )
        cls.customer.name = "=1+1 <b>Ltd</b>"
        for seller, amount, day in [
            (cls.ann, 1200, "04-05"),
            (cls.bob, 300, "04-08"),
            (cls.bob, 800, "03-03"),
        ]:
            cls.sell(seller, amount, day)
        revenue = cls.env["owlboard.indicator"].search([("key", "=", "sale.revenue")])
        april = {"date_from": "2026-04-01", "date_to": "2026-04-30", "company_id": cls.company.id}
        cls.env["owlboard.target"].create(
            [
                {
                    "indicator_id": revenue.id,
                    "dimension": "user_id",
                    "res_id": it.id,
                    "value": 3000,
                    **april,
                }
                for it in (cls.ann, cls.bob, cls.cy)
            ]
        )
        cls.board = cls.env["owlboard.preset"].search([("name", "=", "sales")]).board_id
        cls.tiles = {tile.name: tile for tile in cls.board.tile_ids}

    @classmethod
    def sell(cls, seller, amount, day):
        cls.order(amount, at=f"2026-{day} 12:00:00", user_id=seller.id, state="sale")

    def run_cron(self, model, moment):
        with freeze_time(moment), patch.object(self.cr, "commit", self.env.flush_all):
            self.env(context={})[model]._run_due()


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time(NOW)
class TestWholeBoard(SalesBoardCase, HttpCase):
    @contextmanager
    def smtp_server(self):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        inbox, servers = Inbox(), self.env["ir.mail_server"]
        server = Controller(
            inbox, hostname="127.0.0.1", port=port, server_hostname="localhost", ready_timeout=30
        )
        with mute_logger("mail.log"):
            server.start()
            servers.search([]).active = False
            servers.create({"name": "Loopback", "smtp_host": "127.0.0.1", "smtp_port": port})
            try:
                with patch.object(type(servers), "_disable_send", lambda _self: False):
                    yield inbox
            finally:
                server.stop()

    def delivered(self, moment="2026-04-11 07:30:00"):
        self.run_cron("owlboard.digest", moment)
        partners = (self.user | self.ann | self.bob).partner_id
        with self.smtp_server() as inbox:
            self.env["mail.mail"].search([("recipient_ids", "in", partners.ids)]).send(
                raise_exception=True
            )
        return {mail["To"].addresses[0].username: mail for mail in inbox}

    def test_each_gets_their_own_figures_and_can_stop_them(self):
        digests = self.viewer()["owlboard.digest"]
        digests.subscribe(self.board.id, "daily", MONTH)
        digests.subscribe_colleagues(self.board.id, self.bob.ids, "daily", MONTH)
        mails = self.delivered()
        bodies = {name: mail.get_body("html").get_content() for name, mail in mails.items()}
        if folder := os.environ.get("OWLBOARD_MAILS"):
            for name, body in bodies.items():
                Path(folder, f"{name}.html").write_text(body, "utf-8")
        texts = {name: " ".join(re.sub("<[^>]+>", " ", it).split()) for name, it in bodies.items()}
        for words in (
            "1,500.00 € ▲ 87.5%",
            "1,500.00 € under the 3,000.00 € due",
            "On pace for 4,500.00 €, of a whole target of 9,000.00 €",
            "Cy 0.00 €",
            "Highest: 5 Apr 2026 1,200.00 €",
            "=1+1 &lt;b&gt;Ltd",
        ):
            self.assertIn(words, texts["manager"])
        self.assertNotRegex(bodies["manager"], "<script|<img")
        self.assertIn("300.00 € ▼ 62.5%", texts["bob"])
        self.assertIn("Manager subscribed you", texts["bob"])
        self.assertNotRegex(texts["bob"], r"Ann|Cy|1,200|9,000")
        [attachment] = mails["bob"].iter_attachments()
        sheets = sheets_of(attachment.get_content())
        self.assertEqual(sheets["Sales"][1][:6], ["Revenue (untaxed)", 300, "€", 800, 3000, 1000])
        self.assertEqual(sheets["Top salespeople"][0][-1], "Due so far (€)")
        self.assertEqual(sheets["Top salespeople"][1], ["Bob", 300, 800, 1000])
        self.assertFalse(
            self.env["ir.attachment"].search([("name", "=", attachment.get_filename())])
        )

        link = mails["bob"]["List-Unsubscribe"].strip("<> ")
        self.assertIn(link.partition("?")[2], bodies["bob"])
        path, own = link[link.index("/web_owlboard") :], self.viewer(self.bob)["owlboard.digest"]
        self.assertIn("Do you want to stop", self.url_open(path).text)
        self.assertIn("not whole", self.url_open(path[:-1] + "é", data={"a": 1}).text)
        self.assertTrue(own.search([]))
        self.assertIn(
            "no longer get", self.url_open(path, data={"List-Unsubscribe": "One-Click"}).text
        )
        self.assertEqual((len(own.search([])), len(digests.search([]))), (0, 1))

    def section(self, mail, name):
        body = mail.get_body("html").get_content().replace("&#39;", "'")
        texts = (
            " ".join(re.sub("<[^>]+>", " ", f"<{it}>").split()) for it in body.split('"heading"')
        )
        return next(it for it in texts if it.startswith(name))

    def test_each_figure_is_named_for_the_days_that_it_is_of(self):
        for amount in range(101, 111):
            partner = self.env["res.partner"].create({"name": f"Lapsed {amount}"})
            self.order(amount, at="2026-03-25 12:00:00", state="sale", partner_id=partner.id)
        self.viewer()["owlboard.digest"].subscribe(self.board.id, "daily", MONTH)
        mail = self.delivered()["manager"]
        self.assertRegex(
            self.section(mail, "Customers who have not"),
            r"those of Mar 1 . 31, 2026 Lapsed 110 110.00 € .* 103.00 € And 2 more.$",
        )
        so_far = self.section(mail, "Revenue so far")
        self.assertIn("Total 3,355.00 €", so_far)
        self.assertNotIn("Latest", so_far)
        [attachment] = mail.iter_attachments()
        sheet = sheets_of(attachment.get_content())["Customers who have not ordered"]
        self.assertEqual((sheet[8], sheet[9][0]), (["Lapsed 103", 0, 103], None))
        self.assertEqual(sheet[-1][0], "And 2 more.")

    def test_a_seller_is_told_once_that_the_figures_are_theirs(self):
        self.company.owlboard_daily_revenue_target = 500
        for user in (self.user, self.bob):
            self.viewer(user)["owlboard.digest"].subscribe(self.board.id, "daily", MONTH)
        mails = self.delivered()
        self.assertEqual(mails["bob"].get_body("html").get_content().count("Bob may see"), 1)
        self.assertIn("0% of the company's 500.00", self.section(mails["bob"], "Today"))
        self.assertIn("0% of 500.00", self.section(mails["manager"], "Today"))

    def test_a_monthly_digest_is_of_the_month_that_has_ended(self):
        self.viewer()["owlboard.digest"].subscribe(self.board.id, "monthly", MONTH)
        self.assertFalse(self.delivered("2026-04-30 23:00:00"))
        body = self.delivered("2026-05-01 07:00:00")["manager"].get_body("html").get_content()
        self.assertRegex(body, r"(?s)Apr 1 . 30, 2026.*7,500.00.€ under the 9,000.00")

    def test_only_a_manager_subscribes_those_who_may_see_the_board(self):
        outsider = self.make_user("outsider", "base.group_user", email="out@example.com")
        with self.assertRaises(AccessError):
            self.viewer(self.ann)["owlboard.digest"].subscribe_colleagues(
                self.board.id, self.bob.ids, "daily"
            )
        digests = self.viewer()["owlboard.digest"]
        with self.assertRaisesRegex(UserError, "not shared with Outsider"):
            digests.subscribe_colleagues(self.board.id, outsider.ids, "daily")
        self.viewer(self.ann)["owlboard.digest"].subscribe(self.board.id, "weekly")
        for ids, expected in (((self.ann | self.bob).ids, ["weekly", "daily"]), ([], ["weekly"])):
            digests.subscribe_colleagues(self.board.id, ids, "daily")
            self.assertEqual(digests.sudo().search([], order="id").mapped("frequency"), expected)

    def test_the_workbook_has_every_tile(self):
        records = {
            "kind": "records",
            "query": {"model": "sale.order"},
            "name": "Orders: all",
            "y": 99,
        }
        options = {
            "fields": ["partner_id", "amount_untaxed", "date_order"],
            "sort": "amount_untaxed desc",
        }
        self.env["owlboard.tile"].create(
            [{**records, "options": options, "board_id": self.board.id}] * 2
        )
        sheets = sheets_of(
            base64.b64decode(self.board.with_env(self.viewer()).export_workbook(MONTH))
        )
        figures = self.board.tile_ids.filtered(lambda tile: tile._can("digest"))
        self.assertEqual(len(sheets), len(self.board.tile_ids - figures) + 1)
        self.assertEqual(
            sheets["Orders  all 2"][1], [self.customer.name, 1200, datetime(2026, 4, 5, 12)]
        )
        self.assertEqual(sheets["Revenue over time"][5][:2], [datetime(2026, 4, 5), 1200])


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time(NOW)
class TestAlertsOnPace(SalesBoardCase):
    def alert(self, name, condition, threshold, **keys):
        self.viewer()["owlboard.alert"].set_alert(
            self.tiles[name].id, condition, threshold, MONTH, **keys
        )

    def news(self, hour):
        domain = [
            ("partner_ids", "in", self.user.partner_id.ids),
            ("message_type", "=", "user_notification"),
        ]
        before = self.env["mail.message"].search(domain)
        self.run_cron("owlboard.alert", f"2026-04-11 {hour:02}:00:00")
        return self.env["mail.message"].search(domain) - before

    def test_pace_of_the_total(self):
        self.alert("Revenue (untaxed)", "below", 0.1, watch="pace")
        news = self.news(6)
        self.assertEqual(news.subject, "Revenue (untaxed) is more than 10% behind its pace")
        self.assertRegex(news.body, r"1,500.00\S+€, where 3,000.00\S+€ was due")
        self.assertFalse(self.news(7))
        self.sell(self.cy, 1200, "04-09")
        self.assertIn("no longer more than 10%", self.news(8).subject)

    def test_where_less_is_better_a_low_figure_is_not_behind(self):
        self.env["owlboard.indicator"].search([("key", "=", "sale.revenue")]).good = "down"
        self.alert("Revenue (untaxed)", "below", 0.1, watch="pace")
        news = self.news(6)
        self.assertEqual(news.subject, "Revenue (untaxed) is more than 10% under its pace")
        self.assertRegex(news.body, r"where 3,000.00\S+€ was allowed")

    def test_each_group_is_named_when_it_crosses_and_when_it_is_back(self):
        self.alert("Top salespeople", "below", 0.1, watch="pace", each_group=True)
        self.assertEqual(
            self.news(6).subject, "Top salespeople is more than 10% behind its pace for Bob, Cy"
        )
        self.assertFalse(self.news(7))
        self.sell(self.cy, 950, "04-09")
        self.assertRegex(self.news(8).subject, "no longer .* for Cy$")

    def test_a_group_that_has_lost_its_target_is_not_back(self):
        self.alert("Top salespeople", "below", 0.1, watch="pace", each_group=True)
        self.assertTrue(self.news(6))
        self.env["owlboard.target"].search([]).unlink()
        self.assertFalse(self.news(7))

    def test_change_and_figure_of_each_group(self):
        self.sell(self.cy, 50, "03-04")
        self.alert("Top salespeople", "below", 0.5, watch="change", each_group=True)
        news = self.news(6)
        self.assertEqual(news.subject, "Top salespeople is down by more than 50% for Bob, Cy")
        self.assertRegex(news.body, r"against 800.00\S+€ for Mar 1 . 10, 2026")
        self.alert("Top salespeople", "above", 1000, each_group=True)
        self.assertRegex(self.news(7).subject, r"is above 1,000.00.€ for Ann$")

    def test_what_cannot_be_watched_is_refused(self):
        for name, keys, cause in [
            ("Revenue over time", {"each_group": True}, "no groups"),
            ("Open quotations", {"watch": "change"}, "no earlier period"),
            ("Orders", {"watch": "mood"}, "its pace or its change"),
        ]:
            with self.subTest(cause), self.assertRaisesRegex(UserError, cause):
                self.alert(name, "below", 0.1, **keys)
