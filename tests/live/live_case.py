import json
from collections.abc import Iterator
from contextlib import contextmanager

from odoo.models import BaseModel
from odoo.tests import TransactionCase


class LiveCase(TransactionCase):
    """No tile but the test's own."""

    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(self.registry.clear_cache, "stable")
        self.env["owlboard.tile"].search([]).unlink()
        self.env["owlboard.cue.config"].search([]).unlink()
        self.env["ir.ui.view"].search([("arch_db", "like", "owlboard_tile")]).active = False
        self.live_board = self.env["owlboard.board"].create({"name": "Live"})
        self.end_transaction()

    def end_transaction(self) -> None:
        """All of a commit that a test can have."""
        self.env.cr.flush()
        self.env.cr.clear()
        self.env.cr.postcommit.clear()

    def watch(self, model: str, options: object = None, **query: object) -> BaseModel:
        values = {"query": {"model": model, **query}, "options": options}
        tile = self.env["owlboard.tile"].create(
            {"name": "Tile", "board_id": self.live_board.id, **values}
        )
        self.end_transaction()
        return tile

    def watched(self) -> set[str]:
        return set(self.env["owlboard.live"]._watch_list().models) - {
            "owlboard.board",
            "owlboard.tile",
            "owlboard.todo",
            # The example's, where it is installed.
            "library.loan",
            "library.review",
        }

    @contextmanager
    def assert_signals(self, *models: str) -> Iterator[None]:
        """Exactly one for each, with nothing in it but the model's name."""
        self.end_transaction()
        bus = self.env["bus.bus"]
        last = bus._bus_last_id()
        yield
        self.end_transaction()
        rows = bus.search([("id", ">", last), ("channel", "like", "owlboard.changed")])
        self.assertCountEqual(
            [json.loads(row.message) for row in rows],
            [{"type": "owlboard.changed", "payload": {"model": model}} for model in models],
        )
