"""The day, week or month of a moment in a known period.

Looking it up among the period's bounds is several times faster than converting it to a time zone.
"""

from collections.abc import Sequence
from datetime import datetime, time

from odoo.tools import SQL, Query

from ..bind.figures import Figure
from ..bind.groupings import Grouping
from ..bind.viewer import Viewer

_MOST = 1000


def bucket_sql(viewer: Viewer, grouping: Grouping, figures: Sequence[Figure], query: Query) -> SQL:
    """The grouping's key, for the records of these figures at least."""
    model, field = figures[0].model, grouping.field
    periods = [item.days for item in figures if item.days and item.date_path == grouping.path]
    is_plain = field.type == "datetime" and field.store and not grouping.path.relations
    if not (is_plain and grouping.is_timeline and grouping.granularity != "hour"):
        return grouping.key_sql(model, query)
    if len(periods) < len(figures) or any(item.reaches_back for item in figures):
        return grouping.key_sql(model, query)
    first, last = min(days.first for days in periods), max(days.last for days in periods)
    starts = [viewer.calendar.unit_around(str(grouping.granularity), first).first]
    while (following := grouping.next_start(starts[-1])) <= last:
        if len(starts) == _MOST:
            return grouping.key_sql(model, query)
        starts.append(following)
    return SQL(
        "(%s::timestamp[])[width_bucket(%s::timestamp, %s::timestamp[])]",
        _array([datetime.combine(start, time.min) for start in starts]),
        model._field_to_sql(model._table, field.name, query),
        _array([viewer.to_utc(start) for start in starts]),
    )


def _array(moments: list[datetime]) -> str:
    return "{" + ",".join(moment.isoformat() for moment in moments) + "}"
