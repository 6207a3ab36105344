"""From the models that a transaction changes to a bus message and a row for each watched one.

A transaction goes by its worker's copy of the watch list, which costs no query and may be
outdated. After its commit it looks up the list's version, and sends what it has missed. So a new
tile needs to empty no cache, and a commit that races it is still signalled.
"""

import json
import logging
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import NamedTuple

from odoo.api import SUPERUSER_ID, Environment
from odoo.models import BaseModel
from odoo.sql_db import BaseCursor
from odoo.tools import SQL

from ...engine import Touch
from .change_log import list_version
from .touches import Touches
from .watch_list import Change, WatchList

_logger = logging.getLogger(__name__)

SIGNAL = "owlboard.changed"
_CHANGES = "web_owlboard.changes"
_TOUCHES = "web_owlboard.touches"
_SENT = "web_owlboard.sent"
_TOLD = "web_owlboard.told"
_serials = count()


@dataclass
class _Told:
    """What a transaction has changed, and made of it by the lists that it went by."""

    changes: set[Change] = field(default_factory=set)
    touches: Touches = field(default_factory=Touches)
    versions: set[int | None] = field(default_factory=set)
    logged: set[str] = field(default_factory=set)
    signalled: set[str] = field(default_factory=set)


class _News(NamedTuple):
    tables: set[str]
    affected: set[str]
    touches: list[Touch]


def channel_of(env: Environment, model_name: str) -> tuple[str, str, str]:
    """Not a string: the bus grants any string channel to anyone who asks."""
    return (env.cr.dbname, SIGNAL, model_name)


def note_change(records: BaseModel, deleted: bool = False) -> Touches | None:
    """Runs on every write of every model, so it only fills a dict, which a rollback empties.

    Gives the transaction's touches, for the caller to add its records and fields to.
    """
    if not records.pool.ready or records._name == "bus.bus":
        return None
    precommit = records.env.cr.precommit
    if _CHANGES not in precommit.data:
        precommit.data[_CHANGES] = {}
        precommit.data[_TOUCHES] = Touches()
        precommit.add(partial(_send_changes, records.env.transaction.default_env or records.env))
    precommit.data[_CHANGES][records._name, deleted] = next(_serials)
    touches: Touches = precommit.data[_TOUCHES]
    return touches


def pending_touches(cr: BaseCursor) -> Touches:
    """Those that are not logged yet."""
    return cr.precommit.data.get(_TOUCHES) or Touches()


def pending_changes(cr: BaseCursor) -> dict[Change, int]:
    """Those that are not recorded yet, each with a number that any further one changes."""
    return cr.precommit.data.get(_CHANGES, {})


def _send_changes(env: Environment) -> None:
    changes = env.cr.precommit.data.pop(_CHANGES, ())
    touches: Touches = env.cr.precommit.data.pop(_TOUCHES, None) or Touches()
    if not env.registry.ready or "owlboard.live" not in env:
        return
    # Configuration: everybody's tiles decide what is watched, whoever writes.
    uid, env = env.uid, env(user=SUPERUSER_ID, context={})
    watch_list: WatchList = env["owlboard.live"]._list_after(changes)
    tables, affected = watch_list.tables_changed_by(changes), watch_list.affected_by(changes)
    told = _told(env, uid)
    told.changes.update(changes)
    told.touches.absorb(touches)
    told.versions.add(watch_list.version)
    told.logged |= tables
    told.signalled |= affected
    _publish(env, uid, watch_list, _News(tables, affected, watch_list.touched_by(touches)))


def _publish(env: Environment, uid: int | None, watch_list: WatchList, news: _News) -> None:
    tables, affected, touches = news
    if tables or touches:
        env["owlboard.change"]._record(sorted(tables), uid, watch_list, touches)
    if affected:
        for model_name in sorted(affected - _already_sent(env)):
            env["bus.bus"]._sendone(channel_of(env, model_name), SIGNAL, {"model": model_name})


def _told(env: Environment, uid: int | None) -> _Told:
    postcommit = env.cr.postcommit
    if _TOLD not in postcommit.data:
        postcommit.data[_TOLD] = _Told()
        postcommit.add(partial(_send_missed, env, uid))
    told: _Told = postcommit.data[_TOLD]
    return told


def _send_missed(env: Environment, uid: int | None) -> None:
    told: _Told = env.cr.postcommit.data.pop(_TOLD)
    try:
        with env.registry.cursor() as cr:
            version = list_version(cr)
            if told.versions == {version}:
                return
            env = env(cr=cr)
            watch_list: WatchList = env["owlboard.live"]._list_at(version)
            env["owlboard.live"]._doubt_list()  # other transactions may not see that version yet
            tables = watch_list.tables_changed_by(told.changes) - told.logged
            affected = watch_list.affected_by(told.changes) - told.signalled
            touches = watch_list.touched_by(told.touches)  # twice does no harm
            _publish(env, uid, watch_list, _News(tables, affected, touches))
    except Exception:
        # The work is committed, and its author must not be told otherwise.
        _logger.warning("Cannot check for changes that were not signalled", exc_info=True)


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
            if f',"{SIGNAL}",' in channel:
                sent[json.loads(channel)[-1]] = row_id
