"""Makes a few dozen records count as a large table, with ranges of four ids."""

from contextlib import ExitStack, contextmanager
from unittest.mock import patch

from odoo.tools import SQL

from ...engine import limits
from ...engine.parts import recipes
from ...models.parts import notes, shelf


@contextmanager
def small_scale():
    with ExitStack() as stack:
        stack.enter_context(patch.multiple(limits, RANGE_BITS=2, KEPT_FROM_IDS=-1, SLOW_SECONDS=0))
        stack.enter_context(patch.object(recipes, "_TOUCHED_SHARE", 1))
        stack.enter_context(patch.dict(notes._noted, clear=True))
        stack.enter_context(patch.dict(shelf._spans, clear=True))
        yield


def rounded(value):
    """Floats are summed in another order."""
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(rounded, value))
    return float(f"{value:.11g}") if isinstance(value, float) else value


def scans_among(statements):
    return [it for it in statements if it.startswith("WITH cells") and "owlboard_part" not in it]


def readings_among(statements):
    return [it for it in statements if it.startswith("WITH") and "owlboard_part" in it]


class PartsMixin:
    """For an `EngineCase`."""

    def setUp(self):
        super().setUp()
        stack = ExitStack()
        self.addCleanup(stack.close)
        stack.enter_context(small_scale())
        self.addCleanup(self.registry.clear_all_caches)

    def run_upkeep(self):
        with patch.object(self.cr, "commit", self.cr.flush):
            self.env(context={})["owlboard.question"]._keep_parts()

    def keep(self, queries, user=None, **context):
        self.evaluate(queries, user, **context)
        self.evaluate(queries, user, **context)
        self.run_upkeep()

    def checked(self, queries, user=None, **context):
        """The statements of an answer that equals a fresh one."""
        with self.statements() as seen:
            results = self.evaluate(queries, user, **context)
        with patch.object(shelf.DatabaseShelf, "doubt") as doubt:
            fresh = self.evaluate(queries, user, owlboard_fresh=True, **context)
        for query, result, expected in zip(queries, results, fresh, strict=True):
            self.assertNotIn("error", expected)
            self.assertEqual(rounded(result), rounded(expected), query)
        doubt.assert_not_called()
        return seen

    def assertFromParts(self, queries, user=None, **context):
        self.assertEqual(scans_among(self.checked(queries, user, **context)), [])

    def assertScanned(self, queries, user=None, **context):
        self.assertTrue(scans_among(self.checked(queries, user, **context)))

    def count_of(self, table):
        self.cr.execute(SQL("SELECT COUNT(*) FROM %s", SQL(f"owlboard_{table}")))
        return self.cr.fetchone()[0]
