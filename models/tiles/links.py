"""The way from the records that a query counts to a record on screen.

On a contact, "Revenue" goes by its dimension `customer_id`, and a count of loans by `partner_id`.
A link that is named is checked. One that is not is found, and only where there is no doubt.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from odoo.api import Environment
from odoo.fields import Many2oneReference
from odoo.models import BaseModel
from odoo.tools.translate import LazyGettext, LazyTranslate

from ...engine import (
    AnyField,
    FieldPath,
    Indicator,
    QueryError,
    is_indicator_query,
    plain_indicators,
    quoted,
    readable_model,
    readable_path,
)
from ..indicators.library import StoredLibrary, dimensions_of
from ..indicators.offers import relation_of

_lt = LazyTranslate(__name__)

BOOKKEEPING = ("create_uid", "write_uid", "message_", "activity_", "website_message_")
RELATIONS = ("many2one", "many2many")
_CONTACTS = "res.partner"
# The public profile is a view of the employees, under their ids.
_EMPLOYEES = ("hr.employee", "hr.employee.public")
# Their links are settings, or say who they are: a company's contact is no customer of it.
_NEVER_GUESSED = ("res.company", "res.users")


class NoLinkError(QueryError):
    """The query is sound, but cannot be held to such a record."""

    def __init__(self, message: LazyGettext) -> None:
        super().__init__("invalid", message)


@dataclass(frozen=True)
class Link:
    name: str  # as the query's domain takes it
    path: FieldPath

    @property
    def ends_in_company(self) -> bool:
        """Whether it leads to companies only, and never to one of their contacts."""
        return self.path.field.name == "commercial_partner_id"

    @property
    def model_field(self) -> str | None:
        """For ids of any model: the field that says which."""
        field = self.path.field
        if not (isinstance(field, Many2oneReference) and field.model_field):
            return None
        return ".".join([*self.name.split(".")[:-1], field.model_field])


def models_like(name: str) -> tuple[str, ...]:
    """Those in which an id means the same record."""
    return _EMPLOYEES if name in _EMPLOYEES else (name,)


def is_tree(model: BaseModel) -> bool:
    """Not all that has a parent: an employee's is their manager."""
    parent = model._fields.get(model._parent_name)
    contains = model._parent_store or model._name == _CONTACTS or "categor" in model._name
    return bool(contains and parent and parent.comodel_name == model._name)


def is_parent(link: AnyField) -> bool:
    """Whether the record is a line of what it links to."""
    return link.type == "many2one" and link.required and getattr(link, "ondelete", "") == "cascade"


class Links:
    def __init__(self, env: Environment, library: StoredLibrary, target: str) -> None:
        """Takes the viewer's environment, and the model of the record on screen."""
        self._env, self._library, self._target = env, library, target

    def of(self, query: Mapping[str, Any], named: str | None) -> Link:
        if is_indicator_query(query):
            parts = plain_indicators(self._library, query["indicator"])
            for part in parts:
                readable_model(self._env, part.sources[0].model)
            title = self._library.indicator(query["indicator"]).name
            found = [self._in_parts(parts, named)] if named else self._dimensions(parts)
        else:
            model = readable_model(self._env, str(query.get("model")))
            title = self._title(model._name)
            found = [self._in_model(model, named)] if named else self._fields(model)
        words = {"figure": title, "model": self._title(self._target)}
        if not found:
            raise NoLinkError(
                _lt("Nothing ties “%(figure)s” to “%(model)s”. Name a field in “link”.", **words)
            )
        if len(found) > 1:
            raise NoLinkError(
                _lt(
                    "“%(figure)s” leads to “%(model)s” in several ways. "
                    "Name one in “link”: %(names)s.",
                    names=", ".join(link.name for link in found),
                    **words,
                )
            )
        return found[0]

    def _title(self, model: str) -> str:
        return str(self._env["ir.model"]._get(model).name)

    def _checked(
        self, model: BaseModel, name: str, path: str, dimensions: Iterable[str] = ()
    ) -> Link:
        """Its path must end on the target, or on what extends it, as a variant does a product."""
        try:
            found = readable_path(model, path)
        except QueryError as error:
            if error.code == "access":
                raise
            failure = NoLinkError(_lt("The option “link” fails. %s", error.text(self._env)))
            word, names = error.misspelt or (name, ())
            raise failure.about(word, [*names, *dimensions]) from error
        relation = relation_of(found.field)
        is_bare = not relation and found.field.type in ("integer", "many2one_reference")
        if is_bare or relation in models_like(self._target):
            return Link(name, found)
        words = {"model": self._target, "link": quoted(name)}
        if not relation:
            raise NoLinkError(
                _lt(
                    "The option “link” must lead to %(model)s, but “%(link)s” leads to no record.",
                    **words,
                )
            )
        # A user extends a contact, but what a salesperson has sold is not what they have bought.
        step = self._target != _CONTACTS and self._env[relation]._inherits.get(self._target)
        if step and found.field.type == "many2one":
            return self._checked(model, f"{name}.{step}", f"{path}.{step}")
        raise NoLinkError(
            _lt(
                "The option “link” must lead to %(model)s, but “%(link)s” leads to %(relation)s.",
                relation=relation,
                **words,
            )
        )

    def _in_parts(self, parts: list[Indicator], name: str) -> Link:
        head, links = name.partition(".")[0], []
        for part in parts:
            source = next((it for it in part.sources if head in it.dimensions), part.sources[0])
            model = readable_model(self._env, source.model)
            links.append(self._checked(model, name, source.path_of(name), dimensions_of(parts)))
        return links[0]

    def _dimensions(self, parts: list[Indicator]) -> list[Link]:
        """An indicator tells what its fields mean, so none of them is guessed."""
        found = []
        for name in dimensions_of(parts):
            with suppress(QueryError):
                found.append(self._in_parts(parts, name))
        found = [link for link in found if relation_of(link.path.field)]
        if not found:
            with suppress(NoLinkError):
                return [self._in_parts(parts, "id")]
        return [link for link in found if link.name == parts[0].sources[0].who] or found

    def _in_model(self, model: BaseModel, name: str) -> Link:
        """A dimension also reaches the plain tiles of a board, as its filter would."""
        head = name.partition(".")[0]
        sources = (it for it in self._library.sources() if it.model == model._name)
        source = head not in model._fields and next(
            (it for it in sources if head in it.dimensions), None
        )
        path = source.path_of(name) if source else name
        return self._checked(model, path, path)

    def _fields(self, model: BaseModel) -> list[Link]:
        if model._name in models_like(self._target):
            return [self._checked(model, "id", "id")]
        if found := self._own_fields(model):
            return found
        # A line goes by the record that it is a line of.
        paths = [
            f"{field.name}.{link.name}"
            for field in filter(is_parent, model._fields.values())
            for link in self._own_fields(self._env[str(field.comodel_name)])
        ]
        return self._leading_there(model, paths)

    def _own_fields(self, model: BaseModel) -> list[Link]:
        if model._name in _NEVER_GUESSED:
            return []
        found = (self._leading_there(model, paths) for paths in self._likely_paths(model))
        return next(filter(None, found), [])

    def _leading_there(self, model: BaseModel, paths: list[str]) -> list[Link]:
        found = []
        for path in paths:
            with suppress(QueryError):
                found.append(self._checked(model, path, path))
        return [link for link in found if relation_of(link.path.field)]

    def _likely_paths(self, model: BaseModel) -> Iterator[list[str]]:
        """From the surest to the least sure."""
        own = [it for it in self._library.sources() if it.model == model._name]
        paths = [path for source in own for path in source.dimensions.values()]
        # A customer and a vendor may be one field, or two ways to it.
        ends = {path.rpartition(".")[2]: path for path in reversed(paths)}
        yield list(ends.values())
        words = self._target.split(".")
        yield from ([f"{words[-1]}_id"], [f"{words[-1]}_ids"], [f"{'_'.join(words)}_id"])
        relations = [
            field
            for field in model._fields.values()
            if field.type in RELATIONS and field.store and not field.name.startswith(BOOKKEEPING)
        ]
        yield [field.name for field in relations if field.required]
        yield [field.name for field in relations]
