"""Turns a model's list view into the one that explains a figure."""

import json
from dataclasses import dataclass
from typing import Any

from lxml.builder import E

from odoo.fields import Monetary
from odoo.models import BaseModel

from ...engine import QueryError, readable_field

# Of an action's context, the web client sends with `get_views` only the keys that end so.
CONTEXT_KEY = "owlboard_figure_view_ref"

_TOTALS = ("sum", "avg", "min", "max")
_NUMBERS = ("integer", "float", "monetary")
_WIDGETS_BY_UNIT = {"hours": "float_time", "minutes": "float_time", "ratio": "percentage"}
_NAMES = ("name", "display_name", "complete_name")
_SUBJECTS = ("partner_id", "product_id", "employee_id", "user_id")
_FEWEST_COLUMNS = 3


@dataclass(frozen=True)
class ListRequest:
    model: str
    measures: list[tuple[str, str, str]]  # field, aggregator and unit
    date_field: str


def read_request(text: object) -> ListRequest | None:
    """None for what the client did not write, so that the plain list opens."""
    try:
        given = json.loads(str(text))
        measures = [(str(name), str(how), str(unit)) for name, how, unit in given["measures"]]
        return ListRequest(str(given["model"]), measures, str(given.get("date_field")))
    except (KeyError, TypeError, ValueError, RecursionError):
        return None


class FigureList:
    def __init__(self, model: BaseModel, arch: Any) -> None:
        self._model = model
        self.arch = arch

    @property
    def field_names(self) -> list[str]:
        return self.arch.xpath("field/@name")

    def explain(self, request: ListRequest, is_narrow: bool) -> None:
        # A model's own class of list may hide records, as that of tasks hides subtasks.
        self.arch.set("js_class", "owlboard_figure_list")
        _remove(self.arch, "sample", "editable")
        # Odoo totals one page. Beside a total of all pages, that would be misread.
        for column in self.arch.iterfind("field"):
            _remove(column, *_TOTALS)
        self._identify(request.date_field)
        measures = {name: (how, unit) for name, how, unit in reversed(request.measures)}
        for name, (aggregator, unit) in measures.items():
            if self._is_readable(name):
                self._show_measure(name, aggregator, unit, is_narrow)

    def _identify(self, date_field: str) -> None:
        shown = self._shown()
        title = self._model._rec_name
        if title and not any(column.get("name") in (title, *_NAMES) for column in shown):
            self._show(title, at=0)
        subjects = [name for name in _SUBJECTS if self._is_readable(name)]
        if len(shown) < _FEWEST_COLUMNS:
            for name in subjects:
                self._show(name)
        elif "partner_id" in subjects and self._leaves_partner_to_action():
            self._show("partner_id", at=self.arch.index(shown[0]) + 1)
        self._show(date_field)

    def _leaves_partner_to_action(self) -> bool:
        """As lists of invoices do, which name a customer or a vendor by their action's context."""
        conditional = self.arch.xpath("field[contains(@column_invisible, 'context')]/@name")
        shown = [column.get("name") for column in self._shown()]
        return any("partner" in name for name in conditional) and not any(
            "partner" in name for name in shown
        )

    def _show_measure(self, name: str, aggregator: str, unit: str, is_narrow: bool) -> None:
        column, field = self._show(name), self._model._fields[name]
        _remove(column, "optional", "invisible")
        column.set("decoration-bf", "True")
        if field.type in _NUMBERS and aggregator in _TOTALS:
            column.set(aggregator, self._model.env._("Of the selected records"))
        if unit in _WIDGETS_BY_UNIT and field.type == "float" and not column.get("widget"):
            column.set("widget", _WIDGETS_BY_UNIT[unit])
        currency = isinstance(field, Monetary) and field.get_currency_field(self._model)
        if currency and currency not in self.field_names and self._is_readable(currency):
            self.arch.append(E.field(name=currency, column_invisible="True"))
        if is_narrow and (first := self._shown()[0]) is not column:
            first.addnext(column)

    def _show(self, name: str, at: int | None = None) -> Any:
        """The field's column, which is revealed or added. None if the viewer cannot have it."""
        if not self._is_readable(name):
            return None
        columns = self.arch.xpath("field[@name=$name]", name=name)
        if shown := [column for column in columns if _is_shown(column)]:
            return shown[0]
        # Those that some context shows would now say the same again.
        for column in columns:
            column.set("column_invisible", "True")
        hidden = next((it for it in columns if it.get("optional") == "hide"), None)
        column = E.field(name=name, readonly="True") if hidden is None else hidden
        _remove(column, "column_invisible", "optional")
        if hidden is None:
            self.arch.insert(self._end() if at is None else at, column)
        return column

    def _end(self) -> int:
        """After the last column, and before any buttons that close the row."""
        shown = self._shown()
        return self.arch.index(shown[-1]) + 1 if shown else 0

    def _shown(self) -> list[Any]:
        return [column for column in self.arch.iterfind("field") if _is_shown(column)]

    def _is_readable(self, name: str) -> bool:
        try:
            readable_field(self._model, name)
        except QueryError:
            return False
        return True


def _is_shown(column: Any) -> bool:
    """Whatever the context. A handle for dragging is no column to read."""
    return (
        column.get("column_invisible", "0") in ("0", "False", "false")
        and column.get("optional") != "hide"
        and column.get("widget") != "handle"
    )


def _remove(node: Any, *attributes: str) -> None:
    for name in attributes:
        node.attrib.pop(name, None)
