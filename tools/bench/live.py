"""A shipped board under writes, in this process. Each figure is held against one bare scan."""

import random
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import partial
from statistics import median
from typing import Any

from freezegun import freeze_time

from odoo.api import Environment
from odoo.modules.registry import Registry

from .engine import viewer
from .timing import Comparison

TURNS = 7
SEED = 19
TIME_LIMIT = "web_owlboard.statement_timeout_ms"
SALES = "web_owlboard.board_sales"
INVOICING = "web_owlboard.board_invoicing"
LEDGER_SCAN = "SELECT sum(balance) FROM account_move_line WHERE parent_state = 'posted'"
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


def _old(records: Any, domain: list[Any], dice: random.Random) -> Any:
    last = records.search([], order="id desc", limit=1).id
    start = dice.randrange(last * 55 // 100, last * 95 // 100)
    return records.search([("id", ">=", start), *domain], order="id", limit=1)


def _old_order(env: Environment, dice: random.Random) -> Any:
    return _old(env["sale.order"], [("state", "=", "sale")], dice)


def _change_order(env: Environment, dice: random.Random) -> None:
    order = _old_order(env, dice)
    if dice.random() < 0.5:
        order._action_cancel()
    else:
        order.order_line[:1].price_unit += 10


def _change_invoice(env: Environment, dice: random.Random) -> None:
    is_open = [("state", "=", "posted"), ("payment_state", "=", "not_paid")]
    invoice = _old(env["account.move"], [*is_open, ("move_type", "=", "out_invoice")], dice)
    if dice.random() < 0.5:
        invoice.button_draft()
    else:
        env["account.payment.register"].with_context(
            active_model="account.move", active_ids=invoice.ids
        ).create({}).action_create_payments()


@contextmanager
def _prepared(board: Board, fresh_turns: int = 3) -> Iterator[dict[str, Comparison]]:
    """With its parts made. Gives what that took, and takes them away afterwards."""
    env = board.root
    board.forget()
    env["ir.config_parameter"].set_param(TIME_LIMIT, 600_000)
    try:
        found = {"nothing": board.after(lambda: None, fresh_turns, owlboard_fresh=True)}
        board.ask()
        board.ask()
        found["upkeep"] = {"ours": milliseconds(board.keep), "theirs": found["nothing"]["theirs"]}
        found["size"] = {"ours": env["owlboard.kept"]._kilobytes() / 1024, "theirs": 0}
        board.ask()
        yield found
    finally:
        env.cr.rollback()
        env["ir.config_parameter"].set_param(TIME_LIMIT, False)
        board.forget()


def measure_sales(env: Environment) -> dict[str, Comparison]:
    board, dice = Board(env, SALES, SALES_SCAN), random.Random(SEED)
    with _prepared(board) as found:
        found["changed"] = board.after(partial(_change_order, env, dice))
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
    return found


def measure_invoicing(env: Environment) -> dict[str, Comparison]:
    board, dice = Board(env, INVOICING, LEDGER_SCAN), random.Random(SEED)
    with _prepared(board) as found:
        found["changed"] = board.after(partial(_change_invoice, env, dice))
        board.check()
    return found


def measure_growth(env: Environment, smaller_database: str) -> dict[str, Comparison]:
    """The two databases take turns."""
    with Registry(smaller_database).cursor() as cr:
        envs = env, Environment(cr, env.uid, {})
        large, small = boards = [Board(it, SALES, SALES_SCAN) for it in envs]
        dice = random.Random(SEED)
        with _prepared(large, 1) as found, _prepared(small, 1):
            turns = [
                [it.after(partial(_change_order, it.root, dice), 1)["ours"] for it in boards]
                for _turn in range(TURNS)
            ]
            ours, theirs = map(median, zip(*turns, strict=True))
            found["changed"] = {"ours": ours, "theirs": theirs}
    return found
