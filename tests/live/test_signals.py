from contextlib import suppress
from unittest.mock import Mock, patch

from odoo.exceptions import UserError
from odoo.fields import Command
from odoo.models import BaseModel
from odoo.tests import new_test_user, tagged

from ...models.live.signals import channel_of
from .live_case import LiveCase

TAG = "res.partner.category"


@tagged("post_install", "-at_install")
class TestLiveSignals(LiveCase):
    def tag(self) -> BaseModel:
        return self.env[TAG].create({"name": "Tag"})

    def test_create_write_and_delete(self) -> None:
        self.watch(TAG)
        with self.assert_signals(TAG):
            tag = self.tag()
        with self.assert_signals(TAG):
            tag.name = "Secret"
        with self.assert_signals(TAG):
            tag.unlink()

    def test_once_for_a_transaction_with_savepoints(self) -> None:
        self.watch(TAG)
        with self.assert_signals(TAG):
            for _index in range(3):
                with self.env.cr.savepoint():
                    self.tag()
                with suppress(UserError), self.env.cr.savepoint():
                    self.tag()
                    raise UserError(TAG)

    def test_rolled_back_work_sends_nothing(self) -> None:
        self.watch(TAG)
        for flushes in (False, True):
            with self.assert_signals(), suppress(UserError), self.env.cr.savepoint():
                self.tag()
                if flushes:
                    self.env.cr.flush()
                raise UserError(TAG)

    def test_work_after_a_rolled_back_signal_is_signalled(self) -> None:
        self.watch(TAG)
        with self.assert_signals(TAG):
            with suppress(UserError), self.env.cr.savepoint():
                self.tag()
                self.env.cr.flush()
                raise UserError(TAG)
            self.tag()

    def test_many2many_from_either_side(self) -> None:
        tag, partner = self.tag(), self.env["res.partner"].create({"name": "Ann"})
        self.watch(TAG)
        with self.assert_signals(TAG):
            tag.partner_ids = [Command.link(partner.id)]
        self.watch("res.partner", groupby=["category_id"])
        with self.assert_signals("res.partner"):
            partner.category_id = [Command.clear()]

    def test_recomputed_stored_field(self) -> None:
        partner = self.env["res.partner"].create({"name": "Ann"})
        self.env["res.partner.bank"].create({"acc_number": "1", "partner_id": partner.id})
        other = self.env["res.company"].create({"name": "Other"})
        self.watch("res.partner.bank")
        with self.assert_signals("res.partner.bank"):
            partner.company_id = other

    def test_rows_that_the_database_deletes(self) -> None:
        partner = self.env["res.partner"].create({"name": "Ann"})
        self.env["res.partner.bank"].create({"acc_number": "1", "partner_id": partner.id})
        self.watch("res.partner.bank")
        with self.assert_signals():
            partner.phone = "1"
        with self.assert_signals("res.partner.bank"):
            partner.unlink()

    def test_unwatched_model_costs_no_query(self) -> None:
        self.watch("res.country")
        tag = self.tag()
        with self.assert_signals():
            tag.color = 55
            self.env.flush_all()
            with self.assertQueryCount(0):
                self.env.cr.flush()

    def test_silent_while_modules_load(self) -> None:
        self.watch(TAG)
        with self.assert_signals(), patch.object(self.registry, "ready", False):
            self.tag()

    def test_watches_what_queries_reach(self) -> None:
        domain = "[('state_id', 'any', [('country_id.currency_id.name', '=', uid)])]"
        self.watch("res.partner", groupby=["industry_id"], domain=domain)
        reached = {"res.partner.industry", "res.country.state", "res.country", "res.currency"}
        self.assertEqual(self.watched(), {"res.partner", *reached})

    def test_watches_queries_in_options(self) -> None:
        options = {
            "target": {"domain": "[('partner_ids.name', '=', 'x')]"},
            "formula": "won",
            "queries": {"won": {"model": "res.lang"}},
            "capacity": {
                "query": {"model": "res.bank", "groupby": ["id", "name"]},
                "via": "parent_id.id",
            },
        }
        tile = self.watch(TAG, options, groupby=["parent_id", "name"])
        for kind, reached in {
            "kpi": set(),
            "gauge": {"res.partner"},
            "formula": {"res.lang"},
            "heatmap": {"res.bank"},
            "another_addons": {"res.partner", "res.lang", "res.bank"},
        }.items():
            tile.kind = kind
            self.end_transaction()
            self.assertEqual(self.watched(), {TAG, *reached}, kind)

    def test_senseless_tiles_stop_no_commit(self) -> None:
        self.watch("gone.model")
        self.watch(TAG, {"a": [{"model": 3, "groupby": [[]]}, {"domain": [[1], "x", [{}, 1, 2]]}]})
        self.watch(TAG, {"a": {"domain": "[("}}, domain="[('gone', '=', 1)]", groupby=["a.b"])
        with self.assert_signals(TAG):
            self.tag()

    def test_other_features_add_models(self) -> None:
        live = self.registry["owlboard.live"]
        self.registry.clear_cache("stable")
        with patch.object(live, "_watched_models", return_value={TAG}), self.assert_signals(TAG):
            self.tag()

    def test_only_internal_readers_may_listen(self) -> None:
        names = ["res.partner", "ir.config_parameter", "gone.model"]
        for groups, expected in (("base.group_user", ["res.partner"]), ("base.group_portal", [])):
            user = new_test_user(self.env, f"live_{groups}", groups)
            with patch("odoo.addons.bus.models.ir_websocket.wsrequest", Mock()):
                channels = (
                    self.env["ir.websocket"]
                    .with_user(user)
                    ._build_bus_channel_list([f"owlboard.changed:{name}" for name in names])
                )
            granted = [channel for channel in channels if "owlboard" in str(channel)]
            self.assertEqual(granted, [channel_of(self.env, name) for name in expected])

    def test_results_name_their_sources(self) -> None:
        metrics = self.env["owlboard.metrics"].with_user(new_test_user(self.env, "live_ann"))
        parts = {"a": {"model": TAG}, "b": {"model": "res.bank"}}
        queries = [
            {"model": "res.partner", "groupby": ["country_id"]},
            {"formula": "a + b", "queries": parts},
            {"model": "ir.config_parameter"},
            "nonsense",
        ]
        results = metrics.with_context(owlboard_live=True).evaluate(queries)
        self.assertEqual(
            [result["sources"] for result in results],
            [["res.country", "res.partner"], ["res.bank", TAG], [], []],
        )


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestLiveReports(LiveCase):
    def assert_follows(self, report: str, *sources: str) -> None:
        self.watch(report)
        watch_list = self.env["owlboard.live"]._watch_list()
        for source in sources:
            self.assertIn(report, watch_list.affected_by([(source, False)]), source)
        self.assertEqual(watch_list.affected_by([("mail.mail", False)]), set())

    def test_report_with_a_table_query(self) -> None:
        self.assert_follows("sale.report", "sale.order", "sale.order.line", "product.template")
        partner = self.env["res.partner"].create({"name": "Ann"})
        order = self.env["sale.order"].create({"partner_id": partner.id})
        with self.assert_signals("sale.report"):
            order.action_confirm()

    def test_report_on_a_view(self) -> None:
        self.assert_follows("crm.activity.report", "crm.lead", "mail.message")

    def test_report_that_lists_its_sources(self) -> None:
        self.assert_follows("account.invoice.report", "account.move", "account.move.line")
