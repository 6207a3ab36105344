"""The stored indicators, as the engine and the tiles read them in the course of one call."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

from odoo.api import Environment
from odoo.tools import SQL
from odoo.tools.translate import LazyTranslate

from ...engine import (
    OWN_DATE,
    Indicator,
    Library,
    QueryError,
    Source,
    invalid,
    is_indicator_query,
    parse_definition,
    plain_indicators,
    quoted,
)
from ..texts import SOURCE_LANG, in_language
from .files import dimensions

_lt = LazyTranslate(__name__)

Query = dict[str, Any]


class StoredLibrary:
    """It costs one statement, and none until an indicator is asked for."""

    def __init__(self, env: Environment) -> None:
        self._env = env
        self._parsed: dict[str, Indicator] = {}

    @cached_property
    def _rows(self) -> dict[str, tuple[Any, ...]]:
        model, lang = self._env["owlboard.indicator"], self._env.lang or SOURCE_LANG
        model.flush_model()
        texts = [
            SQL("COALESCE(%s ->> %s, %s ->> %s, '')", column, lang, column, SOURCE_LANG)
            for column in map(SQL.identifier, ("name", "description"))
        ]
        # Configuration, which every internal user may read. Archived ones still serve their tiles.
        rows = self._env.execute_query(
            SQL(
                """SELECT key, definition, %s, %s, good, unit FROM owlboard_indicator
                WHERE is_suspended IS NOT TRUE ORDER BY addon IS NULL, sequence, id""",
                *texts,
            )
        )
        return {row[0]: row[1:] for row in rows}

    def indicator(self, key: object) -> Indicator:
        if not isinstance(key, str) or key not in self._rows:
            raise invalid(
                _lt("There is no indicator “%s”. Is its app installed?", quoted(key))
            ).about(key, self._rows)
        if key not in self._parsed:
            definition, *words = self._rows[key]
            name, description, good, unit = words
            parts = parse_definition(definition)
            self._parsed[key] = Indicator(key, name, description, good, unit, *parts)
        return self._parsed[key]

    def dimension_name(self, key: str) -> str | None:
        known = dimensions(self._env).get(key)
        return in_language(known.name, self._env.lang) if known else None

    def sources(self) -> Iterator[Source]:
        """Of all the indicators: those of addons first."""
        for key in self._rows:
            with suppress(QueryError):
                yield from self.indicator(key).sources


def parts_of(library: Library, key: object) -> list[Indicator]:
    """None for one that is gone or broken: computing it tells why."""
    try:
        return plain_indicators(library, key)
    except QueryError:
        return []


def main_models(library: Library, query: Mapping[str, Any]) -> list[Any]:
    if not is_indicator_query(query):
        return [query.get("model")]
    return list(dict.fromkeys(it.sources[0].model for it in parts_of(library, query["indicator"])))


def dimensions_of(parts: list[Indicator]) -> list[str]:
    """Those that all the parts have."""
    own = [[name for source in part.sources for name in source.dimensions] for part in parts]
    return [name for name in dict.fromkeys(own[0] if own else ()) if all(name in it for it in own)]


def with_date(library: Library, query: Mapping[str, Any]) -> Query:
    """An indicator's query says that it has a date as any other does, so kinds treat both alike."""
    if not is_indicator_query(query):
        return dict(query)
    parts = parts_of(library, query["indicator"])
    by_date = any(str(spec).partition(":")[0] == OWN_DATE for spec in query.get("groupby") or ())
    # One that is of now has a past only when it is asked for that.
    usable = slice(None if by_date or query.get("period") else 1)
    is_dated = any(source.date_field for part in parts for source in part.sources[usable])
    return {**query, "date_field": OWN_DATE} if is_dated else dict(query)


def source_queries(library: Library, query: Mapping[str, Any]) -> list[Mapping[str, Any]]:
    """Plain queries that read all that it may come to read, under any filter."""
    if not is_indicator_query(query):
        return [query]
    groupby = query.get("groupby")
    paths = [str(it).partition(":")[0] for it in groupby] if isinstance(groupby, list) else []
    parts = parts_of(library, query["indicator"])
    return [
        {"model": "owlboard.indicator"},
        {"model": "owlboard.target"},
        *({**query, "model": part.sources[0].model} for part in parts),
        *(
            {**source.query, "groupby": list(map(source.path_of, paths))}
            for part in parts
            for source in part.sources
        ),
    ]


def keys_in(value: object) -> list[str]:
    """The indicators that a tile's query or options name, at any depth."""
    return list(dict.fromkeys(query["indicator"] for query in indicator_queries(value)))


def indicator_queries(value: object) -> Iterator[Query]:
    pending = [value]
    while pending:
        item = pending.pop(0)
        if isinstance(item, dict) and isinstance(item.get("indicator"), str):
            yield item
        elif isinstance(item, (dict, list)):
            pending += item.values() if isinstance(item, dict) else item
