"""Two years of an office furniture dealer, up to now. One day gives the same data each time."""

import random
from datetime import timedelta

from odoo.api import Environment

from .cast import Cast
from .copier import Copier
from .trade import Trade
from .work import Work

_SEEDED = "web_owlboard.demo_company"
_DAILY_TARGET = 14_000


def seed(env: Environment) -> None:
    """Commits. A database gets the company once."""
    quiet = dict.fromkeys(
        ("tracking_disable", "no_reset_password", "mail_activity_quick_update"), True
    )
    env = env(context={**quiet, "tz": "UTC"})
    if env["ir.config_parameter"].get_param(_SEEDED):
        return
    draw = random.Random(19)
    _spread_odoos_orders(env, draw)
    _close_odoos_done_tasks(env)
    cast, copier = Cast(env), Copier(env)
    trade = Trade(cast, copier, draw)
    work = Work(cast, copier, trade, draw)
    work.add_deals()
    work.add_tasks()
    copier.save()
    trade.count_stock()
    env.company["owlboard_daily_revenue_target"] = _DAILY_TARGET
    _set_targets(env)
    env["ir.config_parameter"].set_param(_SEEDED, "1")
    env.cr.commit()  # pylint: disable=invalid-commit


def _spread_odoos_orders(env: Environment, draw: random.Random) -> None:
    """They are confirmed on the day of their install, which would be one spike."""
    for name, date in (("sale.order", "date_order"), ("purchase.order", "date_approve")):
        for order in env[name].search([("state", "in", ("sale", "purchase"))], order="id"):
            order[date] = env.cr.now() - timedelta(days=draw.uniform(1, 120))


def _close_odoos_done_tasks(env: Environment) -> None:
    """Their stage is not folded, and some are open, so they would count as waiting in Done."""
    done = env.ref("project.project_stage_2")
    done["fold"] = True
    env["project.task"].search([("stage_id", "=", done.id)]).write({"state": "1_done"})


def _set_targets(env: Environment) -> None:
    """For each seller: a quarter more than they sold last year, in round monthly figures."""
    env.invalidate_all()
    targets = env["owlboard.target"].with_user(env.ref("base.user_admin"))
    year = env.cr.now().year
    sellers = targets.with_context(owlboard_fresh=True).read_grid("sale.revenue", year, "user_id")
    rows = []
    for seller in sellers["rows"]:
        if sold := [amount for amount in seller["last_results"] if amount]:
            monthly = round(1.25 * sum(sold) / len(sold), -3)
            rows.append({"res_id": seller["res_id"], "cells": [monthly] * 12})
    for each in (year - 1, year):
        targets.save_grid("sale.revenue", each, "user_id", "month", rows)
