"""From the models that a transaction changes to a bus message and a row for each watched one."""

import json
from collections.abc import Iterable
from functools import partial
from itertools import count

from odoo.api import SUPERUSER_ID, Environment
from odoo.models import BaseModel
from odoo.sql_db import BaseCursor
from odoo.tools import SQL

from .watch_list import Change

SIGNAL = "owlboard.changed"
_CHANGES = "web_owlboard.changes"
_SENT = "web_owlboard.sent"
_serials = count()


def channel_of(env: Environment, model_name: str) -> tuple[str, str, str]:
    """Not a string: the bus grants any string channel to anyone who asks."""
    return (env.cr.dbname, SIGNAL, model_name)


def note_change(records: BaseModel, deleted: bool = False) -> None:
    """Runs on every write of every model, so it only fills a dict, which a rollback empties."""
    if not records.pool.ready or records._name == "bus.bus":
        return
    precommit = records.env.cr.precommit
    if _CHANGES not in precommit.data:
        precommit.data[_CHANGES] = {}
        precommit.add(partial(_send_changes, records.env.transaction.default_env or records.env))
    precommit.data[_CHANGES][records._name, deleted] = next(_serials)


def pending_changes(cr: BaseCursor) -> dict[Change, int]:
    """Those that are not recorded yet, each with a number that any further one changes."""
    return cr.precommit.data.get(_CHANGES, {})


def _send_changes(env: Environment) -> None:
    changes = env.cr.precommit.data.pop(_CHANGES, ())
    if not env.registry.ready or "owlboard.live" not in env:
        return
    # Configuration: everybody's tiles decide what is watched, whoever writes.
    uid, env = env.uid, env(user=SUPERUSER_ID, context={})
    watch_list = env["owlboard.live"]._watch_list()
    if tables := watch_list.tables_changed_by(changes):
        env["owlboard.change"]._record(sorted(tables), uid)
    if affected := watch_list.affected_by(changes):
        for model_name in sorted(affected - _already_sent(env)):
            env["bus.bus"]._sendone(channel_of(env, model_name), SIGNAL, {"model": model_name})


def _already_sent(env: Environment) -> set[str]:
    """Pre-commit hooks also run at each savepoint, whose rollback takes their messages back."""
    sent: dict[str, int] = env.cr.postcommit.data.setdefault(_SENT, {})
    # Any rollback empties the cursor's cache.
    if sent and _SENT not in env.cr.cache:
        rows = env.execute_query(SQL("SELECT id FROM bus_bus WHERE id IN %s", tuple(sent.values())))
        sent = {name: row_id for name, row_id in sent.items() if (row_id,) in rows}
        env.cr.postcommit.data[_SENT] = sent
    env.cr.cache[_SENT] = True
    return set(sent)


def note_sent(env: Environment, rows: Iterable[tuple[int, str]]) -> None:
    """Takes the id and the channel of new bus messages."""
    sent = env.cr.postcommit.data.get(_SENT)
    if sent is not None:
        for row_id, channel in rows:
            if SIGNAL in channel:
                sent[json.loads(channel)[-1]] = row_id
