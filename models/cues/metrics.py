from datetime import datetime, timezone
from typing import Any

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL

from ...engine import AnyField
from . import threads
from .conditions import Conditions, has_activities
from .states import Metrics

Cards = dict[int, Metrics]


def metrics_of(conditions: Conditions, ids: list[int]) -> Cards:
    """Leaves out the records that the viewer may not read."""
    cards = _flags(conditions, ids)
    records = conditions.model.browse(cards)
    _add_deadlines(conditions, records, cards)
    _add_activities(records, cards)
    _add_counters(conditions, records, cards)
    return cards


def _flags(conditions: Conditions, ids: list[int]) -> Cards:
    model = conditions.model
    query = model._search([("id", "in", ids)], active_test=False)
    if query.is_empty():
        return {}
    tests = [conditions.done, conditions.lost, conditions.closed, *conditions.rules.values()]
    columns = [test._to_sql(model, query.table, query) for test in tests]
    messages = [SQL("0"), SQL("NULL"), SQL("0")]
    if threads.has_thread(model):
        threads.flush_threads(model)
        messages = [
            threads.unread_count(model, query.table),
            threads.awaited_message(model, query.table),
            threads.last_lapsed_message(),
        ]
    rows = model.env.execute_query(
        query.select(SQL.identifier(query.table, "id"), *messages, *columns)
    )
    done_field, lost_field = _only_field(conditions.done), _only_field(conditions.lost)
    return {
        record_id: {
            "is_done": bool(done),
            "is_lost": bool(lost and not done),
            "is_closed": bool(closed),
            "ending_field": done_field if done else lost_field if lost else False,
            "unread_count": unread,
            "awaits_reply": bool(awaited),
            "awaited_message_id": bool(awaited)
            and not ((done or lost) and awaited <= lapsed)
            and awaited,
            "rules": [key for key, holds in zip(conditions.rules, rules, strict=True) if holds],
        }
        for record_id, unread, awaited, lapsed, done, lost, closed, *rules in rows
    }


def _only_field(domain: Domain) -> str | bool:
    names = {condition.field_expr for condition in domain.iter_conditions()}
    return len(names) == 1 and names.pop()


def _add_deadlines(conditions: Conditions, records: BaseModel, cards: Cards) -> None:
    viewer, field = conditions.viewer, conditions.deadline
    if field:
        records.fetch([field.name])
    today = viewer.now.date()
    dues: Any = records.mapped(field.name) if field else [None] * len(records)
    for due, card in zip(dues, cards.values(), strict=True):
        is_moment = isinstance(due, datetime)
        day = due.replace(tzinfo=timezone.utc).astimezone(viewer.zone).date() if is_moment else due
        card["deadline_days_left"] = (day - today).days if day else None
        card["deadline_field"] = field.name if field else False


def _add_activities(records: BaseModel, cards: Cards) -> None:
    states: dict[int, list[str]] = {}
    if has_activities(records):
        # Through the field, which most cards load anyway.
        for activity in records["activity_ids"].filtered("active"):
            # Late by Odoo's word, which colours the card's own clock.
            states.setdefault(activity.res_id, []).append(activity.state)
    for record_id, card in cards.items():
        own = states.get(record_id, [])
        card["activities_count"] = len(own)
        card["overdue_activities_count"] = own.count("overdue")


def _add_counters(conditions: Conditions, records: BaseModel, cards: Cards) -> None:
    subtasks: dict[int, int] = {}
    finished: dict[int, int] = {}
    if children := conditions.subtask_field():
        subtasks = _count(records, children, Domain.TRUE)
        finished = _count(records, children, conditions.done | conditions.lost)
    counters = [(item, _count(records, *counted)) for item, *counted in conditions.counters()]
    for record_id, card in cards.items():
        card["subtask_count"] = subtasks.get(record_id, 0)
        card["subtask_done_count"] = finished.get(record_id, 0)
        card["counters"] = [
            {"label": counter.label, "icon": counter.icon, "count": counts.get(record_id, 0)}
            for counter, counts in counters
        ]


def _count(records: BaseModel, field: Any, domain: Any) -> dict[int, int]:
    comodel = records.env[field.comodel_name].with_context(**field.context)
    if inverse := _stored_inverse(comodel, field):
        own = Domain(inverse, "in", records.ids) & field.get_comodel_domain(records)
        groups = comodel._read_group(own & domain, [inverse], ["__count"])
        return {int(parent): count for parent, count in groups}
    linked: Any = records.with_context(active_test=False)
    kept = set(
        comodel.search(Domain("id", "in", linked.mapped(field.name).ids) & domain, order="id").ids
    )
    return {record.id: len(kept.intersection(record[field.name].ids)) for record in linked}


def _stored_inverse(comodel: BaseModel, field: AnyField) -> str | None:
    """With it, PostgreSQL counts the lines, however many there are."""
    name = getattr(field, "inverse_name", None)
    return name if name and not field.compute and comodel._fields[name].store else None
