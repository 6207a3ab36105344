"""The engine against the baseline, in this process: no figure includes HTTP."""

import tracemalloc
from collections.abc import Callable
from typing import Any

from odoo.api import Environment
from odoo.modules.registry import Registry

from . import boards
from .baseline import Baseline
from .seed import SELLER_LOGIN
from .timing import Comparison, compare

TURNS = 7


def viewer(env: Environment, login: str = "admin") -> Environment:
    user = env["res.users"].search([("login", "=", login)])
    context = {"lang": "en_US", "tz": "America/Denver", "allowed_company_ids": user.company_id.ids}
    return env(user=user, context=context, su=False)


def evaluating(
    env: Environment, queries: list[boards.Query], fresh: bool = True
) -> Callable[[], Any]:
    def work() -> Any:
        env.invalidate_all()
        return env["owlboard.metrics"].with_context(owlboard_fresh=fresh).evaluate(queries)

    return work


def _against_baseline(env: Environment, queries: list[boards.Query], **options: bool) -> Comparison:
    return compare(evaluating(env, queries), Baseline(env, queries, **options).figures, TURNS)


def _peak_kilobytes(env: Environment, queries: list[boards.Query]) -> float:
    work = evaluating(env, queries)
    work()
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def _growth(large: Environment, small: Environment) -> dict[str, Comparison]:
    found = {}
    for name, queries in (("board", boards.reference()), ("top", [boards.TOP_TEN])):
        found[f"{name}_growth"] = compare(
            evaluating(large, queries), evaluating(small, queries), TURNS
        )
        found[f"{name}_memory"] = {
            "ours": _peak_kilobytes(large, queries),
            "theirs": _peak_kilobytes(small, queries),
        }
    return found


def _with_rules_and_rates(env: Environment) -> Comparison:
    rates = [("base.EUR", 0.8), ("base.GBP", 0.64)]
    env["res.currency.rate"].create(
        [
            {"currency_id": env.ref(name).id, "rate": rate, "name": "2000-01-01"}
            for name, rate in rates
        ]
    )
    try:
        return _against_baseline(viewer(env, SELLER_LOGIN), boards.reference(), converts=True)
    finally:
        env.cr.rollback()


def measure(env: Environment, smaller_database: str) -> dict[str, Comparison]:
    admin, board = viewer(env), boards.reference()

    def scan() -> None:
        env.cr.execute("SELECT SUM(amount_total) FROM sale_order")

    found = {
        "reference": _against_baseline(admin, board),
        "scan": compare(evaluating(admin, board), scan, TURNS),
        "cached": compare(
            evaluating(admin, board, fresh=False), Baseline(admin, board).figures, TURNS
        ),
        "lone": compare(
            evaluating(admin, [boards.LONE_KPI]),
            Baseline(admin, [boards.LONE_KPI]).figures,
            3 * TURNS,
        ),
        "lone_converted": _against_baseline(admin, [boards.LONE_KPI], converts=True),
        "report": _against_baseline(admin, boards.sales_report()),
        "rules": _with_rules_and_rates(env),
    }
    with Registry(smaller_database).cursor() as cr:
        return found | _growth(admin, viewer(Environment(cr, env.uid, {})))
