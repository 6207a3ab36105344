"""Which models a piece of SQL reads. It goes by the words, so it may name one too many."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from odoo.api import Environment


def words_of(code: str) -> set[str]:
    return set(re.findall(r"\w+", code.lower()))


@dataclass(frozen=True)
class Tables:
    models_by_table: Mapping[str, set[str]]
    words_by_view: Mapping[str, set[str]]
    # What `parts` has made of pieces of SQL, which holds for as long as the above does.
    parsed: dict[str, Any] = field(default_factory=dict)

    def models_in(self, code: str) -> set[str]:
        words: set[str] = set()
        new = words_of(code)
        while new:
            words |= new
            new = {word for view in new for word in self.words_by_view.get(view, ())} - words
        return {name for word in words for name in self.models_by_table.get(word, ())}


def read_tables(env: Environment) -> Tables:
    env.cr.execute("SELECT viewname, definition FROM pg_views WHERE schemaname = current_schema")
    views = {name: words_of(definition) for name, definition in env.cr.fetchall()}
    tables: dict[str, set[str]] = defaultdict(set)
    for name, model in env.items():
        if model._auto or getattr(model, "_report_kind", None) == "materialized":
            tables[model._table].add(name)
        for link in model._fields.values() if model._auto else ():
            if link.type == "many2many" and link.store:
                tables[getattr(link, "relation", "")] |= {name, str(link.comodel_name)}
    return Tables(dict(tables), views)
