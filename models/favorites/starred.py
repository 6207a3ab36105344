from collections.abc import Iterator
from typing import Any

from odoo.exceptions import AccessError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import format_date

from .rules import Rule, rules_by_model


class Starred:
    """Records of one model. Each question is answered for all of them at once, as the user."""

    def __init__(self, records: BaseModel) -> None:
        self.records = records
        self.env = records.env
        self._matches: dict[str, set[int]] = {}
        self._words: dict[str, dict[object, str]] = {}

    def rules(self, record: BaseModel, key: str) -> Iterator[Rule]:
        """Those with this key that apply to the record."""
        for rule in rules_by_model(self.env["base"]).get(record._name, ()):
            if key in rule and self.matches(record, rule.get("domain", [])):
                yield rule

    def matches(self, record: BaseModel, domain: list[Any]) -> bool:
        if not domain:
            return True
        key = repr(domain)
        if key not in self._matches:
            try:
                among = Domain("id", "in", self.records.ids) & Domain(domain)
                self._matches[key] = set(self.records.search(among, order="id").ids)
            except (AccessError, TypeError, ValueError):  # a field that is closed, or not installed
                self._matches[key] = set()
        return record.id in self._matches[key]

    def field(self, name: str) -> Any:
        """None if the model lacks it, or the user may not read it."""
        field = self.records._fields.get(name)
        return field if field and self.records._has_field_access(field, "read") else None

    def choices(self, name: str) -> dict[object, str]:
        field = self.field(name)
        is_selection = field and field.type == "selection"
        return dict(field._description_selection(self.env)) if is_selection else {}

    def words(self, record: BaseModel, name: str) -> str:
        """A field's value as it is shown. Empty for what the user may not read."""
        if name not in self._words:
            try:
                self._words[name] = self._read_words(name)
            except AccessError:
                self._words[name] = {}
        return self._words[name].get(record.id, "")

    def _read_words(self, name: str) -> dict[object, str]:
        field = self.field(name)
        if not field:
            return {}
        values = {record.id: record[name] for record in self.records if record[name]}
        shown: dict[Any, str] = {}
        if field.type == "many2one":
            shown = {it: it.display_name for it in self.records[name]._filtered_access("read")}
        elif field.type == "selection":
            shown = self.choices(name)
        elif field.type in ("date", "datetime"):
            shown = {it: format_date(self.env, it) for it in values.values()}
        elif field.type == "char":
            shown = {it: it for it in values.values()}
        else:
            return {}
        return {key: shown.get(value) or "" for key, value in values.items()}
