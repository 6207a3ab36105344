"""A query held to rows of others, so that its figure is theirs and can be split further."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid, quoted
from ..spec.periods import DAY, Days, Period, resolve_period
from ..spec.query import parse_groupby
from ..spec.shifts import shift_between
from ..spec.within import RowSpec
from .bands import Banded, bind_level
from .domains import along, date_before
from .groupings import NUMBER_TYPES, Grouping, Key
from .paths import FieldPath, field_title
from .viewer import Viewer

_lt = LazyTranslate(__name__)

_LARGEST_INTEGER = 2**63


@dataclass(frozen=True)
class Within:
    domain: Domain
    period: Period | None
    reaches_back: bool  # the row adds up all the records before it


def bind_within(
    viewer: Viewer,
    model: BaseModel,
    rows: Sequence[RowSpec],
    date_path: FieldPath | None,
    period: Period | None,
) -> Within:
    """A bucket of the query's own date cuts its period: balances and comparisons go by that."""
    domain, reaches_back = Domain(True), False
    for row in rows:
        grouping = bind_level(viewer, model, parse_groupby(row.groupby)[0])
        key = _key(grouping, row.key, model)
        if not isinstance(key, date):
            domain &= grouping.domain(viewer, key)
            continue
        end = grouping.next_start(key)
        if grouping.path == date_path and not isinstance(key, datetime):
            reaches_back |= row.running == "all" or bool(row.running and not period)
            cut = _cut(viewer, period, Days(key, end - DAY), row.running)
            period, domain = (cut, domain) if cut else (period, Domain(False))
        elif row.running:
            reaches_back |= row.running == "all"
            domain &= along(grouping.path, date_before(viewer, grouping.field, end))
        else:
            domain &= grouping.domain(viewer, key)
    return Within(domain, period, reaches_back)


def band_labels(viewer: Viewer, model: BaseModel, groupby: str) -> list[str]:
    """By key. Empty for a grouping that has no bands."""
    grouping = bind_level(viewer, model, parse_groupby(groupby)[0])
    return [band.label for band in grouping.bands] if isinstance(grouping, Banded) else []


def _cut(viewer: Viewer, period: Period | None, bucket: Days, running: str | None) -> Period | None:
    """None if the bucket lies outside the period."""
    whole = period.days if period else bucket
    first, last = max(whole.first, bucket.first), min(whole.last, bucket.last)
    if first > last:
        return None
    days = Days(whole.first if running == "period" else first, last)
    alone = resolve_period(days.as_json(), viewer.calendar)
    if period is None:
        return alone

    def held_against(earlier: Days) -> Days | None:
        """As the row is: March of this year against March of the last, and not February."""
        shift, span = shift_between(whole.first, earlier.first), Days(days.first, bucket.last)
        found = shift.span(span, keeps_months_whole=bucket.length > 7 * DAY)
        return found.up_to(earlier.last) if found and found.first <= earlier.last else None

    return Period(
        days,
        held_against(period.previous_period) or alone.previous_period,
        held_against(period.previous_year) or alone.previous_year,
    )


def _key(grouping: Grouping, given: object, model: BaseModel) -> Key:
    with suppress(ValueError):
        if given is False or _can_be_key(grouping, given):
            return grouping.read_key(given)
    title = field_title(model.env, grouping.field)
    raise invalid(_lt("%(field)s has no group “%(key)s”.", field=title, key=quoted(given)))


def _can_be_key(grouping: Grouping, given: object) -> bool:
    kind = grouping.field.type
    if isinstance(grouping, Banded):
        return type(given) is int and 0 <= given < len(grouping.bands)
    if isinstance(given, bool) or kind == "boolean":
        return isinstance(given, bool) and kind == "boolean"
    if grouping.is_timeline:
        start = datetime.fromisoformat(given if isinstance(given, str) else "")
        return not start.tzinfo and date.min.year < start.year < date.max.year - 1
    if grouping.relation or grouping.granularity or kind in ("integer", "many2one_reference"):
        return isinstance(given, int) and abs(given) < _LARGEST_INTEGER
    return isinstance(given, (int, float) if kind in NUMBER_TYPES else str)
