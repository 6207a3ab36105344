"""Queries held to one record, given as `{"model", "id", "link"}`.

Unlike a filter, which passes over a query that it does not reach, a tie fails: the figure of all
customers must never stand in a customer's form.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, TypeGuard

from odoo.api import Environment
from odoo.models import BaseModel
from odoo.tools.translate import LazyTranslate

from ...engine import Viewer, invalid, quoted
from ..indicators.library import StoredLibrary
from ..indicators.offers import relation_of
from .filtering import narrowed_by
from .links import Link, Links, is_tree, models_like
from .tile import Query, each_part

_lt = LazyTranslate(__name__)

Json = Mapping[str, Any]

_MAX_ID = 2**31


def _is_record(given: object) -> TypeGuard[Json]:
    return (
        isinstance(given, Mapping)
        and given.keys() <= {"model", "id", "link"}
        and isinstance(given.get("model"), str)
        and type(given.get("id")) is int
        and 0 < given["id"] < _MAX_ID
        and isinstance(given.get("link") or "", str)
    )


class _Page:
    """The records of one model that a call is about, which are read together."""

    def __init__(self, model: BaseModel, ids: Iterable[int]) -> None:
        self.model = model.with_context(active_test=False)
        self._ids = list(ids)

    def _found(self, domain: list[Any]) -> Any:
        return self.model.search(domain, order="id") if self.model.has_access("read") else []

    @cached_property
    def _records(self) -> Any:
        return self._found([("id", "in", self._ids)])

    @cached_property
    def companies(self) -> dict[int, int]:
        """Of contacts."""
        return {it.id: it["commercial_partner_id"].id for it in self._records}

    @cached_property
    def _with_companies(self) -> list[int]:
        is_contacts = self.model._name == "res.partner"
        return [*self._ids, *(self.companies.values() if is_contacts else ())]

    @cached_property
    def names(self) -> dict[int, str]:
        found = self._found([("id", "in", self._with_companies)])
        return {it.id: it.display_name or "" for it in found}

    @cached_property
    def parents(self) -> set[int]:
        """Only these need `child_of`, which costs statements of its own."""
        if not (is_tree(self.model) and self.model.has_access("read")):
            return set()
        name = self.model._parent_name
        groups: Any = self.model._read_group([(name, "in", self._with_companies)], [name])
        return {parent.id for [parent] in groups}


class Ties:
    """It serves one call."""

    def __init__(
        self, env: Environment, library: StoredLibrary, expected: Iterable[object] = ()
    ) -> None:
        self._given_env, self._library = env, library
        self._ids: dict[str, set[int]] = defaultdict(set)
        for record in filter(_is_record, expected):
            self._ids[record["model"]].add(record["id"])
        self._pages: dict[str, _Page] = {}
        self._links: dict[str, Link] = {}

    @cached_property
    def _env(self) -> Environment:
        return Viewer(self._given_env).env

    def link(self, query: Query, model: str, named: str | None) -> Link:
        if model not in self._env:
            raise invalid(
                _lt("The model “%s” does not exist. Is its app installed?", quoted(model))
            )
        key = repr([query.get("indicator"), query.get("model"), model, named])
        if key not in self._links:
            self._links[key] = Links(self._env, self._library, model).of(query, named or None)
        return self._links[key]

    def _page(self, model: str, record_id: int) -> _Page:
        if model not in self._pages or record_id not in self._ids[model]:
            self._ids[model].add(record_id)
            self._pages[model] = _Page(self._env[model], self._ids[model])
        return self._pages[model]

    def tied(self, query: Query, record: object) -> tuple[Query, Json]:
        """With what its result tells of the record."""
        if not _is_record(record):
            raise invalid(_lt("A record is a “model”, an “id” and perhaps a “link”."))
        model, own = record["model"], record["id"]
        used = {own}

        def held(part: Query) -> Query:
            link = self.link(part, model, record.get("link"))
            page = self._page(model, own)
            # No order or invoice has a company's contact as its customer.
            wanted = page.companies.get(own, own) if link.ends_in_company else own
            used.add(wanted)
            has_children = wanted in page.parents and relation_of(link.path.field)
            domain = [[link.name, "child_of" if has_children else "in", [wanted]]]
            if link.model_field:
                domain.append([link.model_field, "in", list(models_like(model))])
            return narrowed_by(part, [domain])

        narrowed = each_part(query, held)
        [shown] = used - {own} or {own}
        return narrowed, {
            "label": self._env["ir.model"]._get(model).name,
            "name": self._page(model, own).names.get(shown, self._env._("Restricted or deleted")),
            "is_company_of": shown != own,
        }
