"""What is wrong with one widget of a view, for any viewer."""

import re
from collections.abc import Iterator
from typing import Any

from odoo.api import SUPERUSER_ID
from odoo.models import BaseModel

from ...engine import QueryError, quoted
from ..boards.missing import missing_fields
from ..mistakes import did_you_mean, explained
from ..tiles.checks import check_query_and_target
from ..tiles.kind import TileKind
from ..tiles.links import Links
from ..tiles.options import option_mistakes, options_of, wrong_value
from ..tiles.reading import refusing_odd_shapes, tile_for
from ..tiles.tile import ALL_TIME, Query, plain_queries, without
from ..written_options import (
    is_checkable,
    options_tree,
    parsed_options,
    unknown_names,
    written_keys,
)
from .declared_options import FIELD_TYPES, NUMBERS, OPTIONS
from .summary_options import summary_options
from .widget_names import name_mistake, widget_name

Element = Any

_OF_WIDGET = ("kind", "title", "height", "menu", "options", "link", "of", "interval")
# Options that are attributes too, of ours or of any field.
_OF_VIEW_WIDGET = ("options", "title")
_OF_FIELD = (*_OF_VIEW_WIDGET, "text", "domain", "limit")


def widget_mistakes(model: BaseModel, node: Element) -> list[str]:
    # Reads the schema and configuration, no record: a view is for users with other rights too.
    model = model.with_env(model.env(user=SUPERUSER_ID, context={"lang": model.env.lang}))
    if fault := name_mistake(model.env, node):
        return [fault]
    if widget_name(node) not in OPTIONS:
        return []
    widget = _Widget(model, node)
    try:
        return (
            list(widget.writing_mistakes())
            or list(widget.shape_mistakes())
            or list(widget.meaning_mistakes())
        )
    except QueryError as error:
        return [explained(model.env, error)]


class _Widget:
    def __init__(self, model: BaseModel, node: Element) -> None:
        self.env, self.model, self.node = model.env, model, node
        self.name = str(widget_name(node))
        self.field = model._fields.get(node.get("name")) if node.tag == "field" else None
        self.tree = options_tree(node.get("options"))
        self.keys = written_keys(self.tree) if self.tree else []
        self.options = parsed_options(node.get("options"))

    def writing_mistakes(self) -> Iterator[str]:
        if not self.tree:
            text = quoted(self.node.get("options"))
            yield self.env._("The widget's “%s” is not a dictionary.", text)
        # A dashboard view gives its widgets the search's context.
        elif self.node.getroottree().getroot().tag != "dashboard":
            for name in unknown_names(self.tree):
                yield self.env._(
                    "Options cannot use the name “%s”. Put a text in quotes, and also a whole "
                    "domain that uses “uid”. For a field of the record, use “of” or “link”.",
                    name,
                )
        attributes = _OF_VIEW_WIDGET if self.node.tag == "widget" else _OF_FIELD
        for name in self.node.attrib:
            if name == "option":
                hint = did_you_mean(self.env, name, ["options"])
                yield f"{self.env._('“%s” is unknown.', name)} {hint}"
            elif name in OPTIONS[self.name] and name not in attributes:
                yield self.env._("“%s” is no attribute. Put it in “options”.", name)

    def shape_mistakes(self) -> Iterator[str]:
        known, types = OPTIONS[self.name], FIELD_TYPES.get(self.name)
        if self.field and types and self.field.type not in types:
            yield self.env._(
                "It takes a field of the type %(types)s, which “%(field)s” is not.",
                types=" / ".join(types),
                field=self.field.name,
            )
        for key in self.keys:
            if key not in known:
                message = self.env._("Unknown option “%s”.", quoted(key))
                yield f"{message} {self._hint_for(key)}".strip()
            elif key in self.options and type(self.options[key]) not in known[key]:
                yield wrong_value(self.env, key, self.options[key], None)

    def _hint_for(self, key: str) -> str:
        known = OPTIONS[self.name]
        kind = "options" in known and self.env["owlboard.tile"]._kinds().get(self._kind_name)
        if kind and key in options_of(kind):
            return self.env._(
                "It belongs to the kind of tile, so write %s.", f"'options': {{'{key}': …}}"
            )
        return did_you_mean(self.env, key, known)

    @property
    def _kind_name(self) -> str:
        return str(self.options.get("kind", "bar" if self.options.get("groupby") else "kpi"))

    def meaning_mistakes(self) -> Iterator[str]:
        if not is_checkable(self.node.get("options")):
            return
        if self.options.get("of") and (fault := self._not_a_field("of", ("many2one",))):
            yield fault
        else:
            yield from getattr(self, f"_of_{self.name.removeprefix('owlboard_')}")()

    def _not_a_field(self, option: str, types: tuple[str, ...]) -> str:
        given = self.options[option]
        fitting = [it.name for it in self.model._fields.values() if it.type in types]
        if given in fitting:
            return ""
        message = self.env._(
            "The option “%(option)s” takes a field of the type %(types)s, "
            "which “%(field)s” is not.",
            option=option,
            types=" / ".join(types),
            field=quoted(given),
        )
        return f"{message} {did_you_mean(self.env, given, fitting)}".strip()

    def _missing(self, *names: str) -> list[str]:
        lacking = [name for name in names if self.options.get(name) in (None, "")]
        return [self.env._("The option “%s” is missing.", name) for name in lacking]

    @property
    def _subject(self) -> str:
        related = self.model._fields.get(self.options.get("of") or "")
        return str(related.comodel_name) if related else self.model._name

    def _of_summary(self) -> list[str]:
        own = {"lines": self.field.name} if self.field else {}
        summary_options(self.model, {**own, **self.options})
        return []

    def _of_gauge(self) -> list[str]:
        is_field = isinstance(self.options.get("target"), str)
        fault = is_field and self._not_a_field("target", NUMBERS)
        target = self.options.get("target")
        if isinstance(target, (int, float)) and target <= 0:
            fault = self.env._("The option “target” must be above 0, which %s is not.", target)
        return [fault] if fault else self._missing("target")

    def _of_color(self) -> list[str]:
        return missing_fields(self.env, [{"query": {**self.options, "model": self.model._name}}])

    def _of_link(self) -> list[str]:
        return []  # routes are known to the browser alone

    def _of_kpi(self) -> list[str]:
        return self._query_mistakes(without(self.options, *_OF_WIDGET))

    def _of_sparkline(self) -> list[str]:
        query = without(self.options, *_OF_WIDGET)
        date = "date" if "indicator" in query else query.get("date_field")
        over = {"groupby": [f"{date}:{self.options.get('interval', 'month')}"]}
        return self._query_mistakes({**query, **over}) if date else self._missing("date_field")

    def _query_mistakes(self, query: Query) -> list[str]:
        if not query.get("indicator") and (lacking := self._missing("model")):
            return lacking
        return self._tile_mistakes({"query": query}, [query])

    def _of_tile(self) -> list[str]:
        query, given = without(self.options, *_OF_WIDGET), self.options.get("options", {})
        name = self._kind_name
        kinds: dict[str, TileKind] = self.env["owlboard.tile"]._kinds()
        if mistakes := option_mistakes(self.env, kinds, name, given, was_edited=False):
            return mistakes
        if kinds[name].needs_board:
            return [self.env._("“%s” tiles can only be on a board.", name)]
        # First, since a key of the wrong shape would be refused without the nearest one.
        named = {"indicator": query["indicator"]} if query.get("indicator") else None
        if named and (mistakes := missing_fields(self.env, [{"query": named}])):
            return mistakes
        if isinstance(groupby := query.get("groupby"), (str, tuple)):
            parts = (
                re.split(r"\s*,\s*(?![^(]*\))", groupby) if isinstance(groupby, str) else groupby
            )
            query["groupby"] = list(parts)
        if query.get("compare") in (True, False, "none"):
            del query["compare"]
        kind, library = kinds[name], self.env["owlboard.indicator"]._library()
        stored = without(query, "domain", "period")  # which a view may write in more ways
        with refusing_odd_shapes():
            check_query_and_target(tile_for(kind, stored, given, ALL_TIME, library))
            tile = tile_for(kind, query, given, ALL_TIME, library)
            kind.check(tile)
            figures = without(kind.queries(tile), *kind.unfiltered).values()
        tied = [part for figure in figures for part in plain_queries(figure)]
        return self._tile_mistakes({"query": query, "options": given}, tied)

    def _tile_mistakes(self, tile: Query, tied: list[Query]) -> list[str]:
        mistakes = missing_fields(self.env, [tile])
        if not mistakes and self.options.get("link") is not False:
            links = Links(self.env, self.env["owlboard.indicator"]._library(), self._subject)
            for query in tied:
                links.of(query, self.options.get("link"))
        return list(dict.fromkeys(mistakes))

    def _of_board(self) -> list[str]:
        if lacking := self._missing("board"):
            return lacking
        boards, given = self.env["owlboard.board"], self.options["board"]
        board = boards.with_context(active_test=False)._embedded(given)
        if not board:
            ids = self.env["ir.model.data"].search([("model", "=", boards._name)])
            hint = did_you_mean(self.env, given, ids.mapped("complete_name"))
            return [f"{self.env._('There is no board “%s”.', quoted(given))} {hint}".strip()]
        if "period" in self.options:
            dated = {"model": "res.users", "date_field": "create_date"}
            query = {**dated, "period": self.options["period"]}
            if mistakes := missing_fields(self.env, [{"query": query}]):
                return mistakes
        if self.options.get("link") is False:
            return []
        reasons = board._untied_tiles(self._subject, self.options.get("link"))
        figures = board.tile_ids.filtered(lambda tile: tile._watched())
        is_hopeless = figures and set(figures.ids) <= reasons.keys()
        return [reasons[figures[0].id]] if is_hopeless else []
