"""An aggregate's `group_operator`, as `src/views/dashboard/statistics.ts` reads them."""

from ...engine import DATE_TYPES, AnyField

COUNTS = ("__count", "__count__")
_NUMBERS = ("integer", "float", "monetary")
_SPREADS = ("stddev", "stddev_pop", "variance", "var_pop")
# Each with the types of field that it takes. None is any.
OPERATORS: dict[str, tuple[str, ...] | None] = {
    **dict.fromkeys(("sum", "avg"), _NUMBERS),
    **dict.fromkeys(("min", "max"), _NUMBERS + DATE_TYPES),
    **dict.fromkeys(("count", "count_distinct", "array_agg")),
    **dict.fromkeys(("bool_and", "bool_or"), ("boolean",)),
    **dict.fromkeys(_SPREADS, _NUMBERS),
}
_SYNONYMS = {
    "sum_currency": "sum",
    "every": "bool_and",
    "stddev_samp": "stddev",
    "var_samp": "variance",
    "array_agg_distinct": "array_agg",
    "recordset": "array_agg",
}


def canonical(operator: str) -> str:
    name = operator.strip().lower()
    return _SYNONYMS.get(name, name)


def own_operator(field: AnyField, *, is_counted: bool = False) -> str:
    if field.name == "id":
        return "count"
    if field.type == "many2one":
        return "count_distinct"
    if (own := canonical(field.aggregator or "")) in OPERATORS:
        return own
    return "count" if is_counted and field.type not in _NUMBERS else "sum"
