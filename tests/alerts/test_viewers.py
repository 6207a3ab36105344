"""One cron serves many users in one transaction. Each gets what their own call gives."""

import random
from datetime import timedelta

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import tagged
from odoo.tools import html2plaintext

from ...models.alerts.figures import read_figure
from .subscription_case import START, SubscriptionCase

SEED = 20_260_310
ACCOUNTS = "account.analytic.account"
OWN = "[('name', '=like', 'Owl %')]"
BALANCE = {"model": ACCOUNTS, "measure": "balance:sum", "domain": OWN}
QUERIES = [
    # Odoo sums the first three in Python.
    BALANCE,
    {**BALANCE, "measure": "credit:sum"},
    {**BALANCE, "measure": "debit:sum"},
    {"model": "account.analytic.line", "measure": "amount:sum", "domain": OWN},
    {"model": "res.partner", "domain": "[('ref', '=', 'owl')]"},
]
GROUPS = "base.group_user,analytic.group_analytic_accounting,account.group_account_manager"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSeveralViewers(SubscriptionCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.tile.unlink()
        cls.plan, _others = cls.env["account.analytic.plan"]._get_all_plans()
        cls.both = cls.company | cls.other_company

    def add_account(self, amounts):
        values = {"name": "Owl Barn", "plan_id": self.plan.id, "company_id": False}
        account = self.env[ACCOUNTS].create(values)
        self.env["account.analytic.line"].create(
            [
                {
                    "name": "Owl Feed",
                    "account_id": account.id,
                    "amount": amount,
                    "company_id": it.id,
                }
                for it, amount in amounts
            ]
        )

    def add_viewer(self, login, companies, **values):
        user = self.make_user(login, GROUPS, companies, email=f"{login}@example.com", **values)
        return self.viewer(user, tz=user.tz, allowed_company_ids=companies.ids)

    def run_crons(self):
        for model in ("owlboard.alert", "owlboard.digest", "owlboard.history"):
            self.env.invalidate_all()
            self.run_cron(model, START + timedelta(days=2))

    def test_user_of_one_company_is_not_told_the_sum_of_two(self):
        self.add_account([(self.company, 100), (self.other_company, 900)])
        tile = self.add_tile("Balance", BALANCE)
        wide, narrow = self.add_viewer("wide", self.both), self.add_viewer("narrow", self.company)
        with freeze_time(START):
            for env in (wide, narrow):
                env["owlboard.alert"].set_alert(tile.id, "above", 500)
        self.run_crons()
        self.assertIn("1,000", self.told(wide.user).body)
        self.assertFalse(self.told(narrow.user))

    def test_engine_shares_no_record_with_its_caller(self):
        self.add_account([(self.company, 100), (self.other_company, 900)])
        wide = self.add_viewer("wide", self.both)
        narrow = wide(context={"allowed_company_ids": self.company.ids})
        account = wide[ACCOUNTS].search([("name", "=", "Owl Barn")])
        unsaved = wide["res.partner"].new({"name": "Not saved"})
        for env, value in ((narrow, 100), (wide, 1000), (narrow, 100)):
            self.assertEqual(env["owlboard.metrics"].evaluate([BALANCE])[0]["value"], value)
            self.assertEqual(account.balance, 1000)
        self.assertEqual(unsaved.name, "Not saved")

    @tagged("post_install", "owlboard_slow")
    def test_each_mail_alert_and_snapshot_is_the_users_own_figure(self):
        dice = random.Random(SEED)
        third = self.env["res.company"].create({"name": "Owl C", "currency_id": self.usd.id})
        companies = self.both | third
        self.env["res.lang"]._activate_lang("fr_FR")
        for company in companies:
            self.add_rate(
                self.usd + self.eur - company.currency_id, dice.uniform(0.5, 2), company=company
            )
            for _owl in range(dice.randint(1, 4)):
                self.add_owl(company)
        for _account in range(3):
            self.add_account([(it, dice.randint(-900, 900)) for it in [*companies] * 3])
        tiles = [self.add_tile(f"Figure {at}.", query) for at, query in enumerate(QUERIES)]
        viewers = [
            self.add_viewer(
                f"viewer{at}",
                companies.browse(dice.sample(companies.ids, dice.randint(1, 3))),
                lang=dice.choice(["en_US", "fr_FR"]),
                tz=dice.choice(["UTC", "Asia/Tokyo", "America/Denver"]),
            )
            for at in range(8)
        ]
        subscriptions = [(env, tile) for env in viewers for tile in tiles]
        with freeze_time(START):
            for env in dice.sample(viewers, len(viewers)):
                env["owlboard.digest"].subscribe(self.board.id, "daily")
            for env, tile in dice.sample(subscriptions, len(subscriptions)):
                env["owlboard.alert"].set_alert(tile.id, "above", -1e9)
                env["owlboard.history"].set_kept(tile.id, True)
        self.run_crons()
        figures = set()
        for env, tile in subscriptions:
            self.env.invalidate_all()
            with freeze_time(START + timedelta(days=2)):
                own = read_figure(tile.with_env(env))
            figures.add(own.number)
            text = " ".join(own.text.split())
            with self.subTest(user=env.user.login, tile=tile.name):
                snapshots = env["owlboard.snapshot"].search([("history_id.tile_id", "=", tile.id)])
                self.assertEqual(snapshots.mapped("value"), [own.number] * 2)
                alert = self.told(env.user).filtered(lambda it, tile=tile: tile.name in it.subject)
                self.assertIn(f" {text}.", " ".join(html2plaintext(alert.body).split()))
                digest = self.mails(env.user).filtered(lambda it: "Birds" in it.subject)
                words = " ".join(html2plaintext(digest.body_html).split())
                self.assertIn(f"{tile.name} {text} ", words)
        self.assertGreater(len(figures), 3 * len(tiles))

    @tagged("post_install", "owlboard_slow")
    def test_one_user_cannot_fill_the_cron(self):
        tiles = [self.add_tile("Owls", QUERIES[-1]) for _tile in range(101)]
        alerts = self.viewer()["owlboard.alert"]
        for tile in tiles[:100]:
            alerts.set_alert(tile.id, "above", 1)
        with self.assertRaisesRegex(UserError, "100"):
            alerts.set_alert(tiles[100].id, "above", 1)
        alerts.set_alert(tiles[0].id, "above", 2)
