"""A query with `also`: further measures over the very rows that it shows."""

from collections.abc import Mapping
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted

_lt = LazyTranslate(__name__)


Query = Mapping[str, Any]


def has_extra_measures(query: object) -> bool:
    return isinstance(query, Mapping) and "also" in query


def split_extra_measures(query: Query) -> tuple[Query, list[object]]:
    measures = query["also"] or []
    if not isinstance(measures, (list, tuple)):
        raise invalid(_lt("“also” must be a list of measures, not “%s”.", quoted(measures)))
    if measures and query.get("series_limit"):
        raise invalid(_lt("“also” cannot be combined with “series_limit”."))
    if len(measures) > limits.EXTRA_MEASURES:
        raise over_limit(_lt("A query takes at most %s further measures.", limits.EXTRA_MEASURES))
    return {key: value for key, value in query.items() if key != "also"}, list(measures)
