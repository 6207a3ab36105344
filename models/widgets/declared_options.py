"""The options of each widget, as `src/widgets/declarations.ts` has them for the browser."""

from collections.abc import Mapping

Types = tuple[type, ...]

_TEXT: Types = (str,)
_NUMBER: Types = (int, float)
_FIELD: Types = (str, bool)  # False leaves it out
_TEXT_OR_LIST: Types = (str, list, tuple)

_OF_RECORD = {"link": _FIELD, "of": _FIELD, "period": (str, dict)}
_KPI = {
    **dict.fromkeys(("indicator", "model", "measure", "date_field", "rate"), _TEXT),
    "domain": _TEXT_OR_LIST,
    **_OF_RECORD,
}

OPTIONS: Mapping[str, Mapping[str, Types]] = {
    "owlboard_summary": {
        **dict.fromkeys(("lines", "label", "quantity", "unit", "amount"), _FIELD),
        "fields": (list, tuple),
        "limit": _NUMBER,
    },
    "owlboard_kpi": _KPI,
    "owlboard_sparkline": {**_KPI, "interval": _TEXT},
    "owlboard_tile": {
        **_KPI,
        **dict.fromkeys(("kind", "title", "order", "running"), _TEXT),
        **dict.fromkeys(("height", "limit", "series_limit"), _NUMBER),
        **dict.fromkeys(("menu", "balance", "negate"), (bool,)),
        "options": (dict,),
        "compare": _FIELD,
        "groupby": _TEXT_OR_LIST,
        "having": (list, tuple),
    },
    "owlboard_board": {"board": (str, int), **_OF_RECORD},
    "owlboard_gauge": {"target": (str, *_NUMBER)},
    "owlboard_color": {"domain": _TEXT_OR_LIST},
    "owlboard_link": dict.fromkeys(("route", "param", "text", "target"), _TEXT),
}

NUMBERS = ("integer", "float", "monetary")
FIELD_TYPES = {
    "owlboard_summary": ("one2many", "many2many"),
    "owlboard_gauge": NUMBERS,
    "owlboard_color": ("integer",),
    "owlboard_link": ("char", "integer", "many2one"),
}
