"""One scan counts every state; the engine would take one for each state that has a subquery."""

from collections import Counter
from collections.abc import Iterable

from odoo.fields import Domain
from odoo.tools import SQL

from .conditions import IN_CUES, Conditions
from .states import Metrics, State, icon_of

Entry = dict[str, object]


def counted_in_sql(
    conditions: Conditions, states: list[State], domain: Domain, active_test: bool
) -> list[Entry]:
    model = conditions.model
    query = model.with_context(active_test=active_test, **{IN_CUES: False})._search(domain)
    if query.is_empty():
        return _entries(states, {})
    cases = SQL(" ").join(
        SQL(
            "WHEN %s THEN %s",
            conditions.of_state(state.key).optimize_full(model)._to_sql(model, query.table, query),
            state.key,
        )
        for state in states
    )
    query.groupby = SQL("1")
    rows = model.env.execute_query(query.select(SQL("CASE %s END", cases), SQL("count(*)")))
    return _entries(states, dict(rows))


def counted_in_python(states: list[State], cards: Iterable[Metrics]) -> list[Entry]:
    shown = [card for card in cards if card["cue"]]
    known = {state.key for state in states}
    own = {
        card["cue"]: State(card["cue"], card["color"], card["label"], bool)
        for card in shown
        if card["cue"] not in known
    }
    return _entries([*states, *own.values()], Counter(card["cue"] for card in shown))


def _entries(states: list[State], counts: dict[str, int]) -> list[Entry]:
    return [
        {
            "cue": item.key,
            "color": item.color,
            "label": item.label,
            "icon": icon_of(item.key),
            "count": counts.get(item.key, 0),
        }
        for item in states
    ]
