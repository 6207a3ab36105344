"""What Odoo's own screens call a model's records.

A model's name is singular, and no rule makes a plural in every language. But actions and lists
have translated titles. Their English tells which of them name the records.
"""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from lxml import etree

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.domains import DomainCondition, DomainOr
from odoo.tools import ormcache

from .domains import conjuncts

Choices = Mapping[str, frozenset[object]]


@dataclass(frozen=True)
class RecordName:
    many: str | None
    one: str | None = None
    # The values of selection fields that make a record one of these, as of "Invoices".
    choices: Choices | None = None

    def fits(self, chosen: Choices) -> bool:
        needed = (self.choices or {}).items()
        return all(name in chosen and chosen[name] <= values for name, values in needed)


def records_called(model: BaseModel, domain: Domain) -> dict[str, str | None]:
    """`many` is None where Odoo has no plural, and `one` where it has no singular."""
    names = _record_names(model)
    chosen = _chosen_values(domain) if len(names) > 1 else {}
    name = next(name for name in names if name.fits(chosen))
    return {"one": name.one, "many": name.many}


@ormcache("self.env.lang")
def _record_names(self: BaseModel) -> tuple[RecordName, ...]:
    """In the language of the model's environment. Those of some records come before that of all."""
    # Configuration: the titles of actions and views, which only administrators may search.
    env = self.sudo().env
    actions = env["ir.actions.act_window"].search([("res_model", "=", self._name)], order="id")
    lists = env["ir.ui.view"].search(
        [("model", "=", self._name), ("type", "=", "list"), ("inherit_id", "=", False)]
    )
    kinds = [
        RecordName(action["name"], choices=choices)
        for action in actions
        if _is_plural(_english(action)["name"])
        and "search_default_" not in (action["context"] or "")
        and (choices := _action_choices(self, action["domain"]))
    ]
    described = env["ir.model"]._get(self._name)
    singular = _english(described)["name"].casefold()
    plurals = (f"{singular}s", f"{singular}es", f"{singular[:-1]}ies")
    # "Quotations" has no domain: it opens with a filter of that name.
    titled = {_english(action)["name"]: action["name"] for action in actions}
    kinds += [
        RecordName(titled[title], choices=choices)
        for title, domain in _filters(self)
        if title in titled
        and _is_plural(title)
        and title.casefold() not in (singular, *plurals)
        and (choices := _action_choices(self, domain))
    ]
    for english, translated in _titles(actions, lists):
        if english.casefold() in plurals:
            return (*kinds, RecordName(translated, described.name))
        if english.casefold() == singular and _is_plural(singular):
            return (*kinds, RecordName(translated))
    return (*kinds, RecordName(None, described.name))


def _chosen_values(domain: Domain) -> Choices:
    """For each field that the domain holds to a list of texts, those texts."""
    chosen: dict[str, frozenset[object]] = {}
    for term in conjuncts(domain):
        if found := _choice(term):
            name, values = found
            chosen[name] = chosen.get(name, values) & values
    return chosen


def _choice(term: Domain) -> tuple[str, frozenset[object]] | None:
    if isinstance(term, DomainOr):
        options = [found for child in term.children if (found := _choice(child))]
        if len(options) == len(term.children) and len({name for name, _values in options}) == 1:
            return options[0][0], frozenset().union(*(values for _name, values in options))
    elif isinstance(term, DomainCondition) and term.operator in ("=", "in"):
        values = term.value if isinstance(term.value, (list, tuple)) else [term.value]
        if all(value is False or isinstance(value, str) for value in values):
            return term.field_expr, frozenset(values)
    return None


def _action_choices(model: BaseModel, text: str | None) -> Choices | None:
    """None unless the action's domain does nothing but choose values of selection fields."""
    try:
        domain = Domain(ast.literal_eval((text or "[]").strip()))
    except (SyntaxError, TypeError, ValueError):
        return None
    selections = [name for name, field in model._fields.items() if field.type == "selection"]
    choices = [_choice(term) for term in conjuncts(domain)]
    return _chosen_values(domain) if all(it and it[0] in selections for it in choices) else None


def _filters(model: BaseModel) -> Iterator[tuple[str, str]]:
    """The English title and the domain of each filter in the model's search views."""
    views = _english(model.env["ir.ui.view"].sudo())  # configuration, as above
    for view in views.search([("model", "=", model._name), ("type", "=", "search")]):
        for node in etree.fromstring((view.arch_db or "<data/>").encode()).iter("filter"):
            yield node.get("string", ""), node.get("domain", "")


def _titles(actions: Any, lists: Any) -> Iterator[tuple[str, str]]:
    """Each in English, then translated."""
    for action in actions:
        yield _english(action).name, action.name
    for view in lists:
        english, translated = (etree.fromstring(it.arch_db) for it in (_english(view), view))
        yield english.get("string", ""), translated.get("string", "")


def _english(record: Any) -> Any:
    return record.with_context(lang="en_US")


def _is_plural(english: str) -> bool:
    return english.endswith("s") and not english.endswith(("sis", "ss", "us"))
