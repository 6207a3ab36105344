"""A query's spec, checked against its model and split into figures."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import Query
from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid
from ..spec.periods import DAY, Days, resolve_period
from ..spec.query import BY_CHANGE, OrderTerm, QuerySpec
from .domains import along, date_range, viewer_domain
from .figures import Figure
from .groupings import Grouping, bind_grouping
from .measures import Measure, bind_measure
from .overrides import aggregates_by_itself
from .paths import DATE_TYPES, FieldPath, field_title, is_searchable, readable_model, readable_path
from .viewer import Viewer

_lt = LazyTranslate(__name__)


@dataclass(frozen=True)
class BoundQuery:
    total: Figure
    previous: Figure | None
    breakdown: Figure | None
    previous_breakdown: Figure | None  # to rank by change
    date_path: FieldPath | None
    days: Days | None
    previous_days: Days | None

    @property
    def figures(self) -> list[Figure]:
        figures = (self.total, self.previous, self.breakdown, self.previous_breakdown)
        return [figure for figure in figures if figure]


def bind_query(viewer: Viewer, spec: QuerySpec) -> BoundQuery:
    model = readable_model(viewer.env, spec.model)
    date_path = _date_path(model, spec.date_field) if spec.date_field else None
    rate_day = Grouping(date_path, "day") if date_path and spec.rate == "date" else None
    measure = bind_measure(model, spec.measure, rate_day)
    groupings = tuple(bind_grouping(model, group) for group in spec.groupby)
    days, previous_days = _days(viewer, spec)
    check_computable(model, measure, groupings)
    total = Figure(
        model=model,
        measure=measure,
        domain=viewer_domain(viewer, model, spec.domain),
        dates=_within(viewer, date_path, days),
        by_orm=aggregates_by_itself(model, measure),
        date_path=date_path,
        days=days,
    )
    previous = breakdown = previous_breakdown = None
    if previous_days:
        dates = _within(viewer, date_path, previous_days)
        previous = replace(total, dates=dates, days=previous_days)
    if groupings:
        order = _full_order(spec.order, groupings)
        breakdown = replace(total, groupings=groupings, order=order, limit=spec.limit)
    if breakdown and previous and BY_CHANGE in spec.order:
        if breakdown.repeats_records:
            title = field_title(viewer.env, groupings[0].field)
            raise invalid(_lt("A record can have several %s, so changes would not add up.", title))
        breakdown = replace(breakdown, order=(), fetch_all=True)
        previous_breakdown = replace(breakdown, dates=previous.dates, days=previous.days)
    return BoundQuery(
        total, previous, breakdown, previous_breakdown, date_path, days, previous_days
    )


def _date_path(model: BaseModel, name: str) -> FieldPath:
    path = readable_path(model, name)
    if path.field.type not in DATE_TYPES or not all(map(is_searchable, path.fields)):
        raise invalid(
            _lt("%s is not a date that can be filtered on.", field_title(model.env, path.field))
        )
    return path


def _days(viewer: Viewer, spec: QuerySpec) -> tuple[Days | None, Days | None]:
    if spec.period is None:
        return None, None
    period = resolve_period(spec.period, viewer.calendar)
    return period.days, getattr(period, spec.compare) if spec.compare else None


def _within(viewer: Viewer, path: FieldPath | None, days: Days | None) -> Domain:
    if path is None or days is None:
        return Domain(True)
    return along(path, date_range(viewer, path.field, days.first, days.last + DAY))


def check_computable(model: BaseModel, measure: Measure, groupings: Sequence[Grouping]) -> None:
    """Tries the SQL, so that a field which has none fails here and not in a shared scan."""
    field = measure.field
    try:
        if aggregates_by_itself(model, measure):
            return
        for grouping in groupings:
            field = grouping.field
            grouping.key_sql(model, Query(model.env, model._table))
    except ValueError as error:
        if field is None:
            raise
        raise invalid(
            _lt(
                "%s is not stored, so it cannot be totalled or grouped by.",
                field_title(model.env, field),
            )
        ) from error


def _full_order(asked: Sequence[OrderTerm], groupings: Sequence[Grouping]) -> tuple[OrderTerm, ...]:
    """What was asked for, else dates then the largest values. Keys break the remaining ties."""
    if asked:
        return tuple(asked)
    dates = [OrderTerm(level, False) for level, item in enumerate(groupings) if item.granularity]
    return (*dates, OrderTerm(None, True))
