"""One level of a breakdown: its SQL key, and the records behind each key."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property, lru_cache
from typing import Any

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.utils import READ_GROUP_ALL_TIME_GRANULARITY, READ_GROUP_TIME_GRANULARITY
from odoo.tools import SQL, Query
from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid
from ..spec.periods import FISCAL_UNITS
from ..spec.query import GroupSpec
from .domains import along, date_range
from .paths import DATE_TYPES, AnyField, FieldPath, field_title, is_searchable, readable_path
from .special_models import GROUPABLE_COMPUTED_FIELDS
from .viewer import Viewer

_lt = LazyTranslate(__name__)

# None stands for "not set". A date is the start of its bucket on the viewer's clock.
Key = int | float | str | bool | date | None

NUMBER_TYPES = ("integer", "float", "monetary")
TEXT_TYPES = ("char", "text")
_GROUPABLE_TYPES = (
    *NUMBER_TYPES,
    *TEXT_TYPES,
    *DATE_TYPES,
    *("boolean", "selection", "many2one", "many2many", "reference", "many2one_reference"),
)


@dataclass(frozen=True)
class Grouping:
    path: FieldPath
    granularity: str | None

    @property
    def field(self) -> AnyField:
        return self.path.field

    @cached_property
    def spec(self) -> str:
        return str(GroupSpec(str(self.path), self.granularity))

    @property
    def is_timeline(self) -> bool:
        """By day, month and so on; not by a recurring part such as the weekday."""
        return self.granularity in READ_GROUP_TIME_GRANULARITY

    @property
    def repeats_records(self) -> bool:
        return self.field.type == "many2many"

    @property
    def relation(self) -> str | None:
        """The model whose ids are the keys."""
        return self.field.model_name if self.field.name == "id" else self.field.comodel_name

    @property
    def _is_number(self) -> bool:
        return self.field.type in (*NUMBER_TYPES, "many2one_reference") and not self.relation

    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        key = model._read_group_groupby(model._table, self.spec, query)
        # A search cannot tell NULL from '' or 0, so they must be one row.
        if self.field.type in TEXT_TYPES:
            return SQL("NULLIF(%s, '')", key)
        return SQL("COALESCE(%s, 0)", key) if self._is_number else key

    def read_keys(self, raw: Iterable[Any]) -> Iterable[Key]:
        """From JSON, where ids need no reading."""
        return raw if self.field.type == "many2one" else map(self.read_key, raw)

    def read_key(self, raw: object) -> Key:
        """The key for a value as JSON or `_read_group` gives it."""
        if isinstance(raw, BaseModel):
            raw = raw.id
        if self.field.type == "boolean":
            return bool(raw)
        if raw is None or raw is False or raw == "":
            return 0 if self._is_number else None
        if self.is_timeline:
            start = datetime.fromisoformat(str(raw))
            return start if self.granularity == "hour" else start.date()
        if isinstance(raw, (int, float)):
            return int(raw) if self.granularity else raw
        return str(raw)

    def next_start(self, start: date, steps: int = 1) -> date:
        return _moved(start, str(self.granularity), steps)

    def domain(self, viewer: Viewer, key: Key) -> Domain:
        name = self.field.name
        if self.repeats_records:
            # `= False` would count links to records that the viewer cannot see.
            own = Domain(name, "not any", []) if key is None else Domain(name, "in", [key])
        elif key is None or (self._is_number and not key):  # on money, `= 0` misses NULL
            own = Domain(name, "=", False)
        elif isinstance(key, date):
            own = date_range(viewer, self.field, key, self.next_start(key))
        else:
            own = Domain(f"{name}.{self.granularity}" if self.granularity else name, "=", key)
        return along(self.path, own, or_unlinked=key is None or not (key or self.granularity))


@lru_cache(maxsize=4096, typed=True)
def _moved(start: date, granularity: str, steps: int) -> date:
    following: date = start + READ_GROUP_TIME_GRANULARITY[granularity] * steps
    return following


def bind_grouping(model: BaseModel, spec: GroupSpec) -> Grouping:
    path = readable_path(model, spec.path)
    field = path.field
    if field.type not in _GROUPABLE_TYPES or not _keys_can_be_searched(model, path):
        raise invalid(_lt("Records cannot be grouped by %s.", field_title(model.env, field)))
    if field.type in DATE_TYPES:
        _check_granularity(model, field, spec.granularity)
    elif spec.granularity:
        raise invalid(
            _lt(
                "%(field)s is not a date, so “%(granularity)s” does not apply to it.",
                field=field_title(model.env, field),
                granularity=spec.granularity,
            )
        )
    return Grouping(path, spec.granularity)


def _keys_can_be_searched(model: BaseModel, path: FieldPath) -> bool:
    """Else a row's domain would not find the row's records."""
    field = path.field
    if field.type in ("float", "monetary") and not model.env[field.model_name]._auto:
        return False  # a view computes more digits than a search compares
    return all(is_stored(model, link) for link in path.fields)


def is_stored(model: BaseModel, field: AnyField) -> bool:
    if field.store or not field.related:
        return field.store or field.name in GROUPABLE_COMPUTED_FIELDS
    owner = model.env[field.model_name]
    for name in field.related.split("."):
        link = owner._fields[name]
        if not is_stored(model, link):
            return False
        owner = model.env[link.comodel_name or link.model_name]
    return is_searchable(field)


def _check_granularity(model: BaseModel, field: AnyField, granularity: str | None) -> None:
    choices = [
        name
        for name in (*READ_GROUP_ALL_TIME_GRANULARITY, *FISCAL_UNITS)
        if field.type == "datetime" or not name.startswith(("hour", "minute", "second"))
    ]
    if granularity not in choices:
        raise invalid(
            _lt(
                "Grouping by %(field)s needs one of %(choices)s, not “%(given)s”.",
                field=field_title(model.env, field),
                choices=", ".join(choices),
                given=granularity or field.name,
            )
        ).about(granularity or "", choices)
