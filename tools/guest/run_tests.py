"""Runs Odoo's own tests, and writes how each ended as JSON. Usage: RESULTS_FILE ODOO_ARGUMENTS...

Odoo runs many tests right after their module has loaded, and so before this addon has. Here they
all wait for the whole registry.
"""

import importlib
import json
import logging
import re
import sys
import threading
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import SkipTest

from odoo import sql_db
from odoo.cli import main as run_odoo
from odoo.tools import SQL, config

Outcomes = dict[str, list[str]]  # what went wrong, for each test that ran


def is_allowed(code: str, parameters: object) -> bool:
    """The two statements that the addon may add to a commit: its log's rows and its signals."""
    if code.lstrip().startswith("INSERT INTO owlboard_change"):
        return True
    if not code.startswith('INSERT INTO "bus_bus"'):
        return False
    kinds = re.findall(r'"type": ?"([^"]+)", ?"payload"', repr(parameters))
    return set(kinds) == {"owlboard.changed"}


def count_without_allowance(common: Any) -> None:
    execute, record_queries = sql_db.Cursor.execute, common.BaseCase._patchExecute
    recordings: list[list[str]] = []

    def counted(cr: Any, query: Any, params: Any = None, log_exceptions: bool = True) -> None:
        execute(cr, query, params, log_exceptions)
        code, values = (query.code, query.params) if isinstance(query, SQL) else (query, params)
        if isinstance(code, str) and is_allowed(code, values):
            thread: Any = threading.current_thread()
            cr.sql_log_count -= 1
            sql_db.sql_counter -= 1
            if hasattr(thread, "query_count"):
                thread.query_count -= 1
            for queries in recordings:
                if queries[-1:] == [code]:
                    queries.pop()

    def recorded(case: object, queries: list[str], flush: bool = True) -> Iterator[list[str]]:
        recordings.append(queries)
        try:
            yield from record_queries(case, queries, flush)
        finally:
            recordings.pop()

    sql_db.Cursor.execute = counted  # type: ignore[method-assign, assignment]
    common.BaseCase._patchExecute = recorded


def run_all_after_install(loader: Any) -> None:
    make_suite = loader.make_suite

    def whole_suite(names: list[str], position: str = "at_install") -> Any:
        positions = ("at_install", "post_install") if position == "post_install" else ()
        tests = {test.id(): test for at in positions for test in make_suite(names, at)}
        return loader.OdooSuite(tests.values())

    loader.make_suite = whole_suite


def skip_browsers(common: Any) -> None:
    def refuse(*_args: object, **_options: object) -> None:
        raise SkipTest("It drives a browser.")

    common.ChromeBrowser.__init__ = refuse


class Recorder(logging.Handler):
    """A test also fails if the addon logs a warning during it."""

    def __init__(self, result: Any) -> None:
        super().__init__(logging.WARNING)
        self.outcomes: Outcomes = {}
        self._current = "set-up"
        start, skip, fail = result.startTest, result.addSkip, result.logError

        def started(own: object, test: Any) -> None:
            self._current = _name(test)
            self.outcomes[self._current] = []
            start(own, test)

        def skipped(own: object, test: Any, reason: str) -> None:
            if not self.outcomes.get(_name(test)):
                self.outcomes.pop(_name(test), None)
            skip(own, test, reason)

        def failed(own: object, flavour: str, test: Any, error: Any) -> None:
            text = "".join(traceback.format_exception(*error, limit=-8))
            self.outcomes.setdefault(_name(test), []).append(text)
            fail(own, flavour, test, error)

        result.startTest, result.addSkip, result.logError = started, skipped, failed

    def emit(self, record: logging.LogRecord) -> None:
        self.outcomes.setdefault(self._current, []).append(self.format(record))


def _name(test: Any) -> str:
    """A subtest counts as its test."""
    return str(getattr(test, "test_case", test).id()).replace("odoo.addons.", "")


def main() -> None:
    results_file = Path(sys.argv.pop(1))
    config.parse_config(sys.argv[1:])
    # Odoo's test framework reads the configuration as it is imported.
    common, loader, result = (
        importlib.import_module(f"odoo.tests.{name}") for name in ("common", "loader", "result")
    )
    count_without_allowance(common)
    run_all_after_install(loader)
    skip_browsers(common)
    recorder = Recorder(result.OdooTestResult)
    logging.getLogger("odoo.addons.web_owlboard").addHandler(recorder)
    run_suite = loader.run_suite

    def run_and_write(*args: object, **options: object) -> object:
        outcome = run_suite(*args, **options)
        results_file.write_text(json.dumps(recorder.outcomes), encoding="utf-8")
        return outcome

    loader.run_suite = run_and_write  # type: ignore[attr-defined]
    run_odoo()


if __name__ == "__main__":
    main()
