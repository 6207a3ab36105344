"""The tags and attributes of Owlboard's views, as `src/views/` reads them."""

from collections.abc import Collection
from difflib import get_close_matches

_OF_ANY_TAG = ("name", "string", "class", "style", "invisible", "groups", "col", "colspan", "help")
_OF_ROOTS = ("js_class", "sample", "create", "edit", "delete")
_OF_FIGURES = ("widget", "value_label")
ATTRIBUTES = {
    "dashboard": _OF_ROOTS,
    "m2m_group": (*_OF_ROOTS, "m2m_field", "color_field", "limit"),
    "group": (),
    "aggregate": (
        *_OF_FIGURES,
        *("field", "group_operator", "indicator", "period"),
        *("domain", "domain_label", "measure", "clickable"),
    ),
    "formula": (*_OF_FIGURES, "value"),
    "view": ("type", "ref"),
    "separator": (),
    "newline": (),
}
MARKUP = """a abbr article aside b blockquote br caption code dd del details div dl dt em figcaption
    figure footer h1 h2 h3 h4 h5 h6 header hr i img kbd label li mark nav ol p pre s section small
    span strong sub summary sup table tbody td tfoot th thead tr u ul""".split()  # noqa: SIM905
# The last three draw nothing of their own.
TAGS = (
    *("group", "aggregate", "formula", "view", "widget", "separator", "newline"),
    *MARKUP,
    *("field", "sheet", "t"),
)
FORMATTERS = ("monetary", "percentage", "float", "float_time", "float_factor", "integer")
# The keys of a widget's options that go to its query as they are.
QUERY_OPTIONS = (
    *("indicator", "domain", "limit", "order", "date_field", "period", "compare", "rate"),
    *("series_limit", "running", "having", "also", "balance", "negate"),
)
LIKENESS = 0.72
_OTHER_NAMES = {"aggregator": "group_operator"}


def attributes_of(tag: str) -> tuple[str, ...]:
    return (*ATTRIBUTES.get(tag, ()), *_OF_ANY_TAG)


def misspelling_of(word: str, known: Collection[str], likeness: float = LIKENESS) -> str | None:
    """For words that another addon may define too: only one that is nearly ours is a mistake."""
    if word in known:
        return None
    alike = get_close_matches(_OTHER_NAMES.get(word, word).lower(), known, 1, likeness)
    return alike[0] if alike else None
