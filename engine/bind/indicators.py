"""From a query that names an indicator to the plain query that answers it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from odoo.orm.domains import NEGATIVE_CONDITION_OPERATORS
from odoo.tools.translate import LazyTranslate

from ..spec.bands import USUAL_AGE
from ..spec.domain_text import read_domain_text
from ..spec.errors import invalid, quoted
from ..spec.indicator import OWN_DATE, Indicator, Library, Source
from ..spec.query import PATH, GroupSpec, given_keys, parse_groupby
from ..spec.within import parse_within
from .domains import as_json, checked_domain
from .paths import DATE_TYPES, readable_model, readable_path, unknown_field
from .special_models import implied_domain
from .viewer import Viewer

_lt = LazyTranslate(__name__)

_DEFINED = ("model", "measure", "balance", "negate")
_OF_PERIOD = ("period", "compare", "ended")


@dataclass(frozen=True)
class Expansion:
    indicator: Indicator
    source: Source
    query: dict[str, Any]
    groupby: tuple[GroupSpec, ...]  # as they were asked for
    ignores_period: bool


def expand(viewer: Viewer, library: Library, query: Mapping[str, Any]) -> Expansion:
    given = given_keys(query)
    indicator = library.indicator(given.pop("indicator"))
    _check_keys(indicator, given, given.pop("date_field", None))
    groupby, narrowing = parse_groupby(given.get("groupby", ())), _listed(viewer, given)
    held_to = [parse_groupby(it.groupby)[0] for it in parse_within(given.get("within", ()))]
    grouped = [it.path for it in (*groupby, *held_to)]
    names = {_head(path) for path in (*grouped, *_paths_in(narrowing))}
    needs_date = bool(given.get("period")) or OWN_DATE in grouped
    source = _source_for(viewer, library, indicator, names, needs_date)
    plain = {
        **source.query,
        **{key: it for key, it in given.items() if source.date_field or key not in _OF_PERIOD},
        # Last, so that a stray operator in it cannot swallow one of the indicator's conditions.
        "domain": [*_own_domain(viewer, indicator, source), *_narrowed(source, narrowing)],
    }
    paths = {it.path: source.path_of(it.path) for it in groupby}
    if groupby:
        plain["groupby"] = [_plain_spec(viewer, source, it) for it in groupby]
    if held_to:
        plain["within"] = [
            {**row, "groupby": _plain_spec(viewer, source, spec)}
            for row, spec in zip(given["within"], held_to, strict=True)
        ]
    if isinstance(order := plain.get("order"), str):
        plain["order"] = re.sub(PATH, lambda word: paths.get(word[0], word[0]), order)
    ignores_period = bool(given.get("period")) and not source.date_field
    return Expansion(indicator, source, plain, groupby, ignores_period)


def _plain_spec(viewer: Viewer, source: Source, spec: GroupSpec) -> str:
    granularity = spec.granularity or _usual_age(viewer, source, spec.path)
    return str(GroupSpec(source.path_of(spec.path), granularity))


def _usual_age(viewer: Viewer, source: Source, name: str) -> str | None:
    """A dimension that is a date stands for its age."""
    if name not in source.dimensions:
        return None
    path = readable_path(readable_model(viewer.env, source.model), source.dimensions[name])
    return USUAL_AGE if path.field.type in DATE_TYPES else None


def _check_keys(indicator: Indicator, given: Mapping[str, Any], date_field: object) -> None:
    refused = [key for key in _DEFINED if key in given]
    if date_field not in (None, "", OWN_DATE, *(it.date_field for it in indicator.sources)):
        refused.append("date_field")
    if refused:
        raise invalid(_lt("An indicator has its own “%s”, so the query takes none.", refused[0]))


def _listed(viewer: Viewer, given: Mapping[str, Any]) -> list[Any]:
    domain = given.get("domain", [])
    if isinstance(domain, str):
        domain = read_domain_text(domain, viewer.text_scope)
    if isinstance(domain, (str, Mapping)) or not hasattr(domain, "__iter__"):
        raise invalid(_lt("A domain must be a list, not “%s”.", quoted(domain)))
    return list(domain)


def _head(path: str) -> str:
    return path.partition(".")[0]


def _is_condition(item: object) -> bool:
    if not isinstance(item, (list, tuple)) or len(item) != 3:
        return False
    return all(isinstance(part, str) for part in item[:2])


def _paths_in(domain: Sequence[Any]) -> Iterator[str]:
    return (item[0] for item in domain if _is_condition(item))


def _source_for(
    viewer: Viewer, library: Library, indicator: Indicator, names: set[str], needs_date: bool
) -> Source:
    """The first that has all the dimensions. Other names are fields of the main model."""
    sources = indicator.sources
    main = readable_model(viewer.env, sources[0].model)
    if needs_date:
        sources = tuple(source for source in sources if source.date_field) or sources
    needed = {name for name in names if any(name in it.dimensions for it in indicator.sources)}
    for name in sorted(names - needed - main._fields.keys()):
        if name == OWN_DATE and not sources[0].date_field:
            raise invalid(_lt("“%s” is a figure of now, and has no date.", indicator.name))
        if label := library.dimension_name(name):
            words = {"name": indicator.name, "dimension": label}
            raise invalid(_lt("“%(name)s” cannot be split or filtered by %(dimension)s.", **words))
        if name != OWN_DATE:
            known = [key for source in indicator.sources for key in source.dimensions]
            raise unknown_field(main, name).about(name, [*known, *main._fields])
    for source in sources:
        if needed <= source.dimensions.keys():
            return source
    lacking = min(needed - sources[0].dimensions.keys())
    words = {"name": indicator.name, "dimension": library.dimension_name(lacking) or lacking}
    raise invalid(_lt("“%(name)s” by %(dimension)s is known only as of now.", **words))


def _own_domain(viewer: Viewer, indicator: Indicator, source: Source) -> list[object]:
    """With its word on archived records, so that a further domain can only narrow it."""

    def spelled_out(part: Source) -> list[object]:
        model = readable_model(viewer.env, part.model)
        domain = checked_domain(viewer, model, part.domain)
        return as_json(domain & implied_domain(model, domain))

    of_owner = [[source.link, "any", spelled_out(indicator.sources[0])]] if source.link else []
    return [*spelled_out(source), *of_owner]


def _narrowed(source: Source, domain: Sequence[Any]) -> Iterator[object]:
    """What is malformed passes as it is, and is refused with the rest of the domain."""
    for item in domain:
        if not _is_condition(item):
            yield item
            continue
        name, operator, value = item
        path = source.path_of(name)
        # An order without a contact has no country either, which a path alone would not find.
        links = path.split(".")[:-1] if name in source.dimensions and _takes_empty(item) else []
        for depth in range(len(links)):
            yield from ("|", [".".join(links[: depth + 1]), "not any", []])
        yield [path, operator, value]


def _takes_empty(condition: Sequence[Any]) -> bool:
    _path, operator, value = condition
    values = value if isinstance(value, (list, tuple)) else [value]
    names_empty = any(item is False or item is None for item in values)
    if operator in NEGATIVE_CONDITION_OPERATORS:
        return not names_empty
    return names_empty and operator in ("=", "in")
