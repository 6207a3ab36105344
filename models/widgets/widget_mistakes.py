"""What is wrong with one widget of a view, for any viewer."""

import ast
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
from ..tiles.options import option_mistakes, wrong_value
from ..tiles.reading import refusing_odd_shapes, tile_for
from ..tiles.tile import ALL_TIME, Query, plain_queries, without
from .declared_options import FIELD_TYPES, NUMBERS, OPTIONS
from .summary_options import summary_options

Element = Any
Options = dict[str, Any]

_OF_WIDGET = ("kind", "title", "height", "menu", "options", "link", "of", "interval")


def widget_name(node: Element) -> str | None:
    name: str | None = node.get("name" if node.tag == "widget" else "widget")
    return name


class _AsInPython(ast.NodeTransformer):
    """The browser also reads JSON's words."""

    def visit_Name(self, node: ast.Name) -> ast.expr:  # pylint: disable=invalid-name
        words = {"true": True, "false": False, "null": None}
        return ast.Constant(words[node.id]) if node.id in words else node


def options_of(node: Element) -> Options | None:
    """None for an expression that only the browser can work out."""
    try:
        tree = ast.parse((node.get("options") or "{}").strip(), mode="eval")
        options = ast.literal_eval(_AsInPython().visit(tree))
    except (SyntaxError, TypeError, ValueError):
        return None
    return options if isinstance(options, dict) else None


def widget_mistakes(model: BaseModel, node: Element) -> list[str]:
    options = options_of(node)
    if options is None:
        return []
    # Reads the schema and configuration, no record: a view is for users with other rights too.
    model = model.with_env(model.env(user=SUPERUSER_ID, context={"lang": model.env.lang}))
    widget = _Widget(model, node, options)
    try:
        return list(widget.shape_mistakes()) or list(widget.meaning_mistakes())
    except QueryError as error:
        return [explained(model.env, error)]


class _Widget:
    def __init__(self, model: BaseModel, node: Element, options: Options) -> None:
        self.env, self.model, self.options = model.env, model, options
        self.name = str(widget_name(node))
        self.field = model._fields.get(node.get("name")) if node.tag == "field" else None

    def shape_mistakes(self) -> Iterator[str]:
        known, types = OPTIONS[self.name], FIELD_TYPES.get(self.name)
        if self.field and types and self.field.type not in types:
            yield self.env._(
                "It takes a field of the type %(types)s, which “%(field)s” is not.",
                types=" / ".join(types),
                field=self.field.name,
            )
        for key, value in self.options.items():
            if key not in known:
                message = self.env._("Unknown option “%s”.", quoted(key))
                yield f"{message} {did_you_mean(self.env, key, known)}".strip()
            elif type(value) not in known[key]:
                yield wrong_value(self.env, key, value, None)

    def meaning_mistakes(self) -> Iterator[str]:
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
        name = self.options.get("kind", "bar" if query.get("groupby") else "kpi")
        kinds: dict[str, TileKind] = self.env["owlboard.tile"]._kinds()
        if mistakes := option_mistakes(self.env, kinds, name, given, was_edited=False):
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
