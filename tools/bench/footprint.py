"""What the addon costs work that does not use it: one database has it, the other does not."""

import gzip
from collections.abc import Callable
from functools import partial
from typing import cast

from odoo.api import Environment
from odoo.fields import Command
from odoo.modules.registry import Registry
from odoo.sql_db import Cursor

from .engine import viewer
from .timing import Comparison, compare

TURNS = 401


def _sell(env: Environment) -> None:
    products = env["product.product"].search([("type", "=", "consu")], limit=3, order="id")
    order = env["sale.order"].create(
        {
            "partner_id": env.ref("base.res_partner_2").id,
            "order_line": [Command.create({"product_id": item.id}) for item in products],
        }
    )
    order.action_confirm()


def _write_unwatched(env: Environment) -> None:
    env["res.bank"].create({"name": "Bank"}).write({"name": "Another"})


def _commit_unwatched(env: Environment) -> None:
    """With what follows a commit, which the other measures leave out."""
    bank = env["res.bank"].search([], limit=1)
    bank.write({"name": bank["name"][::-1]})
    env.cr.commit()  # pylint: disable=invalid-commit


def _transaction(env: Environment, work: Callable[[Environment], None]) -> int:
    """All of it but the commit. Gives the number of statements."""
    cr = cast("Cursor", env.cr)
    before = cr.sql_log_count
    work(env)
    env.cr.flush()
    count: int = cr.sql_log_count - before
    env.cr.rollback()
    return count


def _statements(env: Environment, work: Callable[[Environment], None]) -> int:
    return min(_transaction(env, work) for _turn in range(3))


def _bundle_bytes(env: Environment) -> int:
    bundle = env["ir.qweb"]._get_asset_bundle("web.assets_backend")
    return sum(len(gzip.compress(file.raw)) for file in (bundle.js(), bundle.css()))


def measure(env: Environment, database_without: str) -> dict[str, Comparison]:
    with Registry(database_without).cursor() as cr:
        ours, theirs = viewer(env), viewer(Environment(cr, env.uid, {}))

        def both(count: Callable[[Environment], int]) -> Comparison:
            return {"ours": count(ours), "theirs": count(theirs)}

        return {
            "orders": compare(
                partial(_transaction, ours, _sell), partial(_transaction, theirs, _sell), TURNS
            ),
            "order_statements": both(partial(_statements, work=_sell)),
            "unwatched": both(partial(_statements, work=_write_unwatched)),
            "unwatched_commit": compare(
                partial(_commit_unwatched, ours), partial(_commit_unwatched, theirs), TURNS
            ),
            "bundle": both(_bundle_bytes),
        }
