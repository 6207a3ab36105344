"""What is aggregated, and in what unit."""

import math
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from odoo.models import BaseModel
from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid
from ..spec.query import SPREADS, UNITS, VARIANCES, MeasureSpec
from .currency import Money, bind_money
from .groupings import NUMBER_TYPES, Grouping
from .paths import DATE_TYPES, AnyField, field_label, field_title, readable_field
from .units import MONEY, unit_of
from .viewer import Viewer

_lt = LazyTranslate(__name__)

Value = int | float | str | None

_SUM_DIGITS = 9
_TYPES_BY_AGGREGATOR = {
    "sum": NUMBER_TYPES,
    "avg": NUMBER_TYPES,
    "min": NUMBER_TYPES + DATE_TYPES,
    "max": NUMBER_TYPES + DATE_TYPES,
    **dict.fromkeys(SPREADS, NUMBER_TYPES),
}


@dataclass(frozen=True)
class Measure:
    spec: MeasureSpec
    field: AnyField | None = None
    money: Money | None = None
    unit: str | None = None
    is_negated: bool = False

    @property
    def lacks_currency(self) -> bool:
        return self.unit == MONEY and not self.money

    @cached_property
    def is_in_unit(self) -> bool:
        """A variance is in the square of its field's unit, which has no symbol."""
        return self.aggregator not in VARIANCES

    @property
    def aggregator(self) -> str:
        return self.spec.aggregator

    @cached_property
    def type(self) -> str:
        if self.field is None or self.aggregator == "count_distinct":
            return "integer"
        if self.aggregator in VARIANCES:
            return "float"
        if self.money:
            return "monetary"
        is_fraction = self.aggregator in ("avg", *SPREADS) and self.field.type == "integer"
        return "float" if is_fraction else self.field.type

    def describe(self, viewer: Viewer) -> dict[str, object]:
        env = viewer.env
        get_digits = getattr(self.field, "get_digits", None) if self.type == "float" else None
        digits = get_digits and get_digits(env)
        return {
            "type": self.type,
            "label": field_label(env, self.field) if self.field else env._("Count"),
            "digits": digits[1] if digits else None,
            "unit": self.unit if self.unit in UNITS and self.is_in_unit else False,
        }

    def finish(self, viewer: Viewer, raw: object) -> Value:
        """The figure for an aggregate; the only place where money is rounded."""
        if raw is None:
            return None if self.aggregator in ("avg", "min", "max", *SPREADS) else 0
        if self.type in DATE_TYPES:
            moment = datetime.fromisoformat(str(raw).partition(".")[0])
            return str(moment.date()) if self.type == "date" else moment.isoformat(" ", "seconds")
        if not isinstance(raw, (int, float)) or not math.isfinite(raw):
            raise invalid(_lt("“%s” meets a value that is not a finite number.", str(self.spec)))
        if self.money and self.is_in_unit:
            return float(viewer.round_money(raw)) + 0.0  # never -0.0
        if self.type == "integer":
            return int(raw)
        # Else three times 7.6 would be less than 22.8.
        return round(float(raw), _SUM_DIGITS) + 0.0 if self.aggregator == "sum" else float(raw)


def bind_measure(model: BaseModel, spec: MeasureSpec, rate_day: Grouping | None) -> Measure:
    if spec.field is None:
        return Measure(spec)
    field = readable_field(model, spec.field)
    types = _TYPES_BY_AGGREGATOR.get(spec.aggregator)
    if (field.type not in types) if types else not field.column_type:
        raise invalid(
            _lt(
                "“%(aggregator)s” does not apply to %(field)s.",
                aggregator=spec.aggregator,
                field=field_title(model.env, field),
            )
        )
    if spec.aggregator == "count_distinct" or field.type in DATE_TYPES:
        return Measure(spec, field)
    unit = unit_of(model, field)
    return Measure(spec, field, bind_money(model, field, rate_day) if unit == MONEY else None, unit)
