from collections.abc import Iterator
from contextlib import contextmanager

from odoo.api import Environment
from odoo.orm.environments import Transaction


@contextmanager
def own_records(env: Environment) -> Iterator[Environment]:
    """The same user, with a cache of records that nobody else has filled or will read.

    Odoo keeps one for the whole transaction, and many values in it depend on who read them first:
    an analytic account's balance, a private event's name. To empty it would lose the caller's
    unsaved records.
    """
    env.flush_all()  # also for SQL views, which do not say which fields they read
    shared = env.cr.transaction
    env.cr.transaction = Transaction(env.registry)
    try:
        yield env()
    finally:
        env.cr.transaction = shared
