"""One scan counts every state; the engine would take one for each state that has a subquery."""

from collections import Counter
from collections.abc import Iterable

from odoo.fields import Domain
from odoo.tools import SQL

from .conditions import IN_CUES, Conditions
from .states import ALSO, OVERLAPPING, Metrics, State, icon_of, search_values

Entry = dict[str, object]


def counted_in_sql(
    conditions: Conditions, states: list[State], domain: Domain, active_test: bool
) -> list[Entry]:
    model = conditions.model
    query = model.with_context(active_test=active_test, **{IN_CUES: False})._search(domain)
    if query.is_empty():
        return _entries(states, {})

    def first_of(keys: list[str]) -> SQL:
        tests = {key: conditions.of_state(key).optimize_full(model) for key in keys}
        cases = (
            SQL("WHEN %s THEN %s", test._to_sql(model, query.table, query), key)
            for key, test in tests.items()
        )
        return SQL("CASE %s END", SQL(" ").join(cases))

    order = [state.key for state in states]
    columns = [first_of([key for key in order if key not in OVERLAPPING])]
    columns += [first_of([key]) for key in OVERLAPPING]
    query.groupby = SQL(", ").join(SQL("%s", place + 1) for place in range(len(columns)))
    counts: Counter[object] = Counter()
    for *keys, count in model.env.execute_query(query.select(*columns, SQL("count(*)"))):
        counts[min(filter(None, keys), key=order.index, default=None)] += count
        counts.update({ALSO + key: count for key in OVERLAPPING if key in keys})
    return _entries(states, counts)


def counted_in_python(states: list[State], cards: Iterable[Metrics]) -> list[Entry]:
    shown = [card for card in cards if card["cue"]]
    known = {state.key for state in states}
    own = {
        card["cue"]: State(card["cue"], card["color"], card["label"], bool)
        for card in shown
        if card["cue"] not in known
    }
    counts = Counter(value for card in shown for value in search_values(card, states))
    return _entries([*states, *own.values()], counts)


def search_value(cue: str) -> str:
    """The value of `owlboard_cue` that finds what an entry counts."""
    return ALSO + cue if cue in OVERLAPPING else cue


def _entries(states: list[State], counts: dict[object, int]) -> list[Entry]:
    return [
        {
            "cue": item.key,
            "color": item.color,
            "label": item.label,
            "icon": icon_of(item.key),
            "count": counts.get(search_value(item.key), 0),
            "search_value": search_value(item.key),
        }
        for item in states
    ]
