"""A shipped board under writes, in this process. Each figure is held against one bare scan."""

import random
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from statistics import median
from typing import Any

from freezegun import freeze_time

from odoo.api import Environment

from .engine import viewer
from .timing import Comparison

TURNS = 7
SEED = 19
TIME_LIMIT = "web_owlboard.statement_timeout_ms"
SALES = "web_owlboard.board_sales"
SALES_SCAN = "SELECT sum(amount_total) FROM sale_order WHERE state = 'sale'"


def figures_of(env: Environment, board: str, period: str = "last_365_days") -> list[object]:
    """What its tiles send."""
    found = []
    for tile in env.ref(board)._shown_tiles():
        kind, definition = tile._as_read(period)
        found += [tile._figure(name, {"period": period}) for name in kind.queries(definition)]
    return found


class Board:
    def __init__(self, env: Environment, board: str, scan: str) -> None:
        self.root, self.env, self._scan = env, viewer(env), scan
        self.queries = figures_of(self.env, board)

    def ask(self, **context: object) -> Any:
        """As a request does."""
        self.commit()
        results = self.env["owlboard.metrics"].with_context(**context).evaluate(self.queries)
        if errors := [it["error"] for it in results if "error" in it]:
            raise AssertionError(errors[0])
        return results

    def commit(self) -> None:
        self.root.cr.commit()  # pylint: disable=invalid-commit
        self.root.invalidate_all()

    def scan(self) -> None:
        self.root.cr.execute(self._scan)

    def forget(self) -> None:
        self.root.cr.execute("DELETE FROM owlboard_question; DELETE FROM owlboard_kept")
        self.keep()

    def keep(self) -> None:
        self.commit()
        self.root["owlboard.question"]._keep_parts()
        self.commit()

    def after(
        self, change: Callable[[], object], turns: int = TURNS, **context: object
    ) -> Comparison:
        """No scheduled action runs between the turns, so each has all the earlier changes to do."""
        ours, theirs = [], []
        for _turn in range(turns):
            change()
            self.commit()
            ours.append(milliseconds(lambda: self.ask(**context)))
            theirs.append(milliseconds(self.scan))
        return {"ours": median(ours), "theirs": median(theirs)}

    def check(self) -> None:
        kept, fresh = (list(map(_digest, self.ask(owlboard_fresh=it))) for it in (False, True))
        if kept != fresh:
            raise AssertionError("The figures from parts differ from fresh ones")

    def empty_memory(self) -> None:
        self.root.registry.clear_all_caches()

    def forget_answers(self) -> None:
        store = self.root["owlboard.change"]._store()
        vars(store).update(vars(type(store)()))


def _digest(result: Any) -> object:
    rows = [(it["keys"], it["value"], it.get("previous")) for it in result.get("rows", ())]
    return result.get("value"), result.get("previous"), rows


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def _old_order(env: Environment, dice: random.Random) -> Any:
    orders = env["sale.order"]
    last = orders.search([], order="id desc", limit=1).id
    start = dice.randrange(last * 55 // 100, last * 95 // 100)
    return orders.search([("id", ">=", start), ("state", "=", "sale")], order="id", limit=1)


def _prepared(board: Board) -> dict[str, Comparison]:
    board.forget()
    board.env["ir.config_parameter"].sudo().set_param(TIME_LIMIT, 300_000)
    found = {"nothing": board.after(lambda: None, 3, owlboard_fresh=True)}
    board.ask()
    board.ask()
    found["upkeep"] = {"ours": milliseconds(board.keep), "theirs": found["nothing"]["theirs"]}
    megabytes = board.root["owlboard.kept"]._kilobytes() / 1024
    found["size"] = {"ours": megabytes, "theirs": 0}
    board.ask()
    return found


def measure_sales(env: Environment) -> dict[str, Comparison]:
    board, dice = Board(env, SALES, SALES_SCAN), random.Random(SEED)

    def change() -> None:
        order = _old_order(env, dice)
        if dice.random() < 0.5:
            order._action_cancel()
        else:
            order.order_line[:1].price_unit += 10

    found = _prepared(board)
    try:
        found["changed"] = board.after(change)
        board.check()
        board.keep()
        board.ask()
        found["unread"] = board.after(
            lambda: _old_order(env, dice).write({"note": str(dice.random())})
        )
        found["restart"] = board.after(board.empty_memory)
        with freeze_time(datetime.now() + timedelta(days=1), tick=True):
            found["tomorrow"] = board.after(board.forget_answers)
            board.check()
    finally:
        env.cr.rollback()
        env["ir.config_parameter"].set_param(TIME_LIMIT, False)
        board.forget()
    return found
