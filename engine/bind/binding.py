"""A query's spec, checked against its model and split into figures."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import Query
from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid
from ..spec.periods import DAY, Days, Period, resolve_ended, resolve_period
from ..spec.query import BY_CHANGE, OrderTerm, QuerySpec
from .bands import bind_level
from .comparisons import Comparer, Comparison
from .domains import along, date_before, date_range, viewer_domain
from .figures import Figure
from .groupings import NUMBER_TYPES, Grouping
from .measures import Measure, bind_measure
from .overrides import aggregates_by_itself
from .paths import DATE_TYPES, FieldPath, field_title, is_searchable, readable_model, readable_path
from .series import Series, bind_series
from .units import uom_grouping
from .viewer import Viewer
from .within import bind_within

_lt = LazyTranslate(__name__)

_UOMS_NAMED = 3


@dataclass(frozen=True)
class BoundQuery:
    total: Figure
    breakdown: Figure | None  # with `series`, by the first grouping alone
    series: Series | None
    comparison: Comparison | None
    by_uom: Figure | None  # to tell whether a quantity mixes units of measure
    is_running: bool

    @property
    def figures(self) -> list[Figure]:
        own = (self.total, self.breakdown, self.series and self.series.ranking, self.by_uom)
        earlier = self.comparison.figures if self.comparison else []
        return [figure for figure in own if figure] + earlier


def bind_query(viewer: Viewer, spec: QuerySpec, *, all_groups: bool = False) -> BoundQuery:
    """With `all_groups`, its rows are chosen later, together with those of other queries."""
    model = readable_model(viewer.env, spec.model)
    date_path = _date_path(model, spec.date_field) if spec.date_field else None
    rate_day = Grouping(date_path, "day") if date_path and spec.rate == "date" else None
    measure = replace(bind_measure(model, spec.measure, rate_day), is_negated=spec.negate)
    groupings = tuple(bind_level(viewer, model, group) for group in spec.groupby)
    within = bind_within(viewer, model, spec.within, date_path, _period(viewer, spec))
    period = within.period
    days = period.days if period else None
    check_computable(model, measure, groupings)
    total = Figure(
        model=model,
        measure=measure,
        domain=viewer_domain(viewer, model, spec.domain) & within.domain,
        dates=_within(viewer, date_path, days),
        by_orm=aggregates_by_itself(model, measure),
        date_path=date_path,
        days=days,
    )
    if spec.balance or within.reaches_back:
        total, spec = _so_far(viewer, total), _with_running_rows(spec, date_path, groupings)
    split = _running(viewer, total, spec, groupings) if spec.running else total
    series = bind_series(split, groupings, spec) if spec.series_limit else None
    breakdown = _breakdown(split, spec, groupings[:1] if series else groupings)
    if breakdown and all_groups:
        breakdown = replace(breakdown, fetch_all=True)
    comparison = None
    if spec.compare and period and date_path:
        movers = breakdown if BY_CHANGE in spec.order else None
        rows = replace(series.cells, limit=series.limit) if series else breakdown
        comparer = Comparer(viewer, date_path, period, total, movers, None if movers else rows)
        comparison = comparer.bind(spec.compare)
    by_uom = _by_uom(total, groupings)
    return BoundQuery(total, breakdown, series, comparison, by_uom, bool(spec.running))


def _period(viewer: Viewer, spec: QuerySpec) -> Period | None:
    if spec.period is None:
        return None
    calendar = viewer.calendar
    if spec.ended:
        period = resolve_ended(spec.period, calendar, spec.ended)
    else:
        period = resolve_period(spec.period, calendar)
    # Entries that are dated ahead are not yet part of a balance.
    is_cut = spec.balance and period.days.first <= calendar.today
    return replace(period, days=period.days.up_to(calendar.today)) if is_cut else period


def _so_far(viewer: Viewer, total: Figure) -> Figure:
    """Of all the records up to the end of the period."""
    if not (total.days and total.date_path):
        return total
    dates = date_before(viewer, total.date_path.field, total.days.last + DAY)
    return replace(total, dates=along(total.date_path, dates), reaches_back=True)


def _with_running_rows(
    spec: QuerySpec, date_path: FieldPath | None, groupings: tuple[Grouping, ...]
) -> QuerySpec:
    if not any(item.is_timeline and item.path == date_path for item in groupings):
        return spec
    if spec.limit or spec.order:
        raise invalid(_lt("A balance by date cannot be ranked or limited."))
    return replace(spec, running="all")


def _by_uom(total: Figure, groupings: tuple[Grouping, ...]) -> Figure | None:
    field = total.measure.field
    is_number = (
        field and field.type in NUMBER_TYPES and total.measure.aggregator != "count_distinct"
    )
    uom = uom_grouping(total.model, field) if field and is_number else None
    if uom is None or uom in groupings:
        return None
    return replace(total, groupings=(uom,), order=(OrderTerm(None, True),), limit=_UOMS_NAMED)


def _running(
    viewer: Viewer, total: Figure, spec: QuerySpec, groupings: tuple[Grouping, ...]
) -> Figure:
    """The records that the buckets add up."""
    dates = [grouping.path for grouping in groupings if grouping.is_timeline]
    if len(dates) != 1 or (total.days and dates != [total.date_path]):
        raise invalid(_lt("“running” needs one grouping by date, on the date of the period."))
    if spec.series_limit and not groupings[0].is_timeline:
        raise invalid(_lt("With “running” and “series_limit”, the date is the first grouping."))
    return total if spec.running == "period" else _so_far(viewer, total)


def _breakdown(total: Figure, spec: QuerySpec, groupings: tuple[Grouping, ...]) -> Figure | None:
    if not groupings:
        return None
    figure = replace(total, groupings=groupings, limit=spec.limit)
    if BY_CHANGE not in spec.order:
        asked = [term for term in spec.order if (term.level or 0) < len(groupings)]
        return replace(figure, order=_full_order(asked, groupings))
    if figure.repeats_records:
        title = field_title(total.model.env, groupings[0].field)
        raise invalid(_lt("A record can have several %s, so changes would not add up.", title))
    return replace(figure, fetch_all=True)


def _date_path(model: BaseModel, name: str) -> FieldPath:
    path = readable_path(model, name)
    if path.field.type not in DATE_TYPES or not all(map(is_searchable, path.fields)):
        raise invalid(
            _lt("%s is not a date that can be filtered on.", field_title(model.env, path.field))
        )
    return path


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
