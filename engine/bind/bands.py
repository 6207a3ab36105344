"""A grouping by bands of a number, or by the age of a date. Its keys count the bands from 0."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import timedelta
from decimal import ROUND_CEILING, Decimal
from itertools import pairwise

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query
from odoo.tools.misc import formatLang
from odoo.tools.translate import LazyTranslate

from ..spec.bands import is_bands, parse_bands
from ..spec.errors import invalid
from ..spec.periods import FISCAL_UNITS
from ..spec.query import GroupSpec
from .currency import bind_money, todays_factors
from .domains import along, date_before
from .fiscal import FiscalGrouping
from .groupings import NUMBER_TYPES, Grouping, Key, bind_grouping, is_stored
from .paths import DATE_TYPES, AnyField, FieldPath, field_title, readable_path
from .special_models import DATES_IN_PLACE, DUE_DATES
from .units import MONEY, unit_of
from .viewer import Viewer

_lt = LazyTranslate(__name__)

Bounds = tuple[Decimal, ...]

_FINEST_DIGITS = 6


@dataclass(frozen=True)
class Band:
    label: str
    domain: Domain


@dataclass(frozen=True)
class Banded(Grouping):
    # The spec tells the rest, as long as the viewer is the same.
    bands: tuple[Band, ...] = field(compare=False)

    def read_key(self, raw: object) -> Key:
        return raw if type(raw) is int else None

    def domain(self, viewer: Viewer, key: Key) -> Domain:
        if isinstance(key, int):
            return self.bands[key].domain
        return ~Domain.OR(band.domain for band in self.bands)

    def _sibling(self, model: BaseModel, query: Query, name: str, granularity: str | None) -> SQL:
        """A field of the record at the path's end."""
        path = ".".join([*(link.name for link in self.path.relations), name])
        return model._read_group_groupby(model._table, str(GroupSpec(path, granularity)), query)


@dataclass(frozen=True)
class _Ages(Banded):
    today: str
    days: tuple[int, ...]
    names: tuple[str, ...]  # the first of these dates that is set counts

    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        dates = SQL(", ").join(self._sibling(model, query, name, "day") for name in self.names)
        starts = [day + 1 for day in self.days]
        return SQL("width_bucket(%s::date - COALESCE(%s)::date, %s)", self.today, dates, starts)


@dataclass(frozen=True)
class _Scale:
    """The bounds as they are in one currency."""

    bounds: Bounds
    ids: tuple[int, ...]  # of the currencies or companies that it is for


@dataclass(frozen=True)
class _Sizes(Banded):
    bounds: Bounds
    source: str | None
    scales: tuple[_Scale, ...]  # for the records to which `bounds` do not apply

    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        bounds = SQL("%s::numeric[]", list(self.bounds))
        if self.source and self.scales:
            source = self._sibling(model, query, self.source, None)
            cases = SQL(" ").join(
                SQL("WHEN %s IN %s THEN %s::numeric[]", source, it.ids, list(it.bounds))
                for it in self.scales
            )
            bounds = SQL("CASE %s ELSE %s END", cases, bounds)
        value = self._sibling(model, query, self.field.name, None)
        return SQL("width_bucket(COALESCE(%s, 0)::numeric, %s)", value, bounds)


def bind_level(viewer: Viewer, model: BaseModel, spec: GroupSpec) -> Grouping:
    """Any level of a breakdown, with bands or without."""
    if not is_bands(spec.granularity):
        plain = bind_grouping(model, spec)
        is_fiscal = spec.granularity in FISCAL_UNITS
        return FiscalGrouping(plain.path, spec.granularity, viewer.calendar) if is_fiscal else plain
    text, path = str(spec.granularity), readable_path(model, spec.path)
    bands, title = parse_bands(text), field_title(model.env, path.field)
    if not all(is_stored(model, link) for link in path.fields):
        raise invalid(_lt("Records cannot be grouped by %s.", title))
    if bands.kind == "age":
        if path.field.type not in DATE_TYPES:
            raise invalid(_lt("%s is not a date, so it has no age.", title))
        return _bind_ages(viewer, path, text, (0, *map(int, bands.bounds)))
    if path.field.type not in NUMBER_TYPES or path.field.name == "id":
        raise invalid(_lt("%s is not a number, so it has no bands.", title))
    return _bind_sizes(viewer, path, text, bands.bounds)


def _bind_ages(viewer: Viewer, path: FieldPath, text: str, days: tuple[int, ...]) -> Banded:
    env, own, today = viewer.env, path.field, viewer.calendar.today
    in_place = DATES_IN_PLACE.get((own.model_name, own.name))

    def older_than(count: int) -> Domain:
        day = today - timedelta(days=count)
        older = date_before(viewer, own, day)
        if in_place:
            other = env[own.model_name]._fields[in_place]
            older |= Domain(own.name, "=", False) & date_before(viewer, other, day)
        return older

    is_dated = Domain(True) if in_place else Domain(own.name, "!=", False)
    steps = [is_dated, *map(older_than, days), Domain(False)]
    labels = [
        env._("Not due") if own.name in DUE_DATES else env._("Today or later"),
        *(
            env._("%(first)s\u2013%(last)s days", first=low + 1, last=high)
            for low, high in pairwise(days)
        ),
        env._("Over %s days", days[-1]),
    ]
    bands = (
        Band(label, along(path, this & ~following))
        for label, (this, following) in zip(labels, pairwise(steps), strict=True)
    )
    names = (own.name, in_place) if in_place else (own.name,)
    return _Ages(path, text, tuple(bands), str(today), days, names)


def _bind_sizes(viewer: Viewer, path: FieldPath, text: str, asked: Bounds) -> Banded:
    own, owner = path.field, viewer.env[path.field.model_name]
    unit = unit_of(owner, own)
    money = bind_money(owner, own, None) if unit == MONEY else None
    factors = todays_factors(viewer, money) if money else {None: Decimal(1)}
    ids_by_bounds: dict[Bounds, list[int]] = defaultdict(list)
    for source_id, factor in factors.items():
        if source_id and factor != factors[None]:
            ids_by_bounds[_stored_bounds(owner, own, asked, factor)].append(source_id)
    scales = tuple(_Scale(bounds, tuple(ids)) for bounds, ids in ids_by_bounds.items())
    usual = _stored_bounds(owner, own, asked, factors[None])
    source = money.source if money else None

    def band(at: int) -> Domain:
        domain = _between(own, usual, at)
        if source and scales:
            domain &= Domain(source, "not in", [item for it in scales for item in it.ids])
            domain |= Domain.OR(
                Domain(source, "in", list(it.ids)) & _between(own, it.bounds, at) for it in scales
            )
        return along(path, domain, or_unlinked=_holds_zero(usual, at))

    labels = _size_labels(viewer, asked, unit)
    bands = tuple(Band(label, band(at)) for at, label in enumerate(labels))
    return _Sizes(path, text, bands, usual, source, scales)


def _stored_bounds(model: BaseModel, own: AnyField, asked: Bounds, factor: Decimal) -> Bounds:
    """A search rounds to the digits of the field. Rounding up keeps each record on its side."""
    digits = getattr(own, "get_digits", lambda _env: None)(model.env)
    places = 0 if own.type == "integer" else digits[1] if digits else _FINEST_DIGITS
    exact = (Decimal(f"{bound / factor:.{_FINEST_DIGITS}f}") for bound in asked)
    return tuple(it.scaleb(places).to_integral_value(ROUND_CEILING).scaleb(-places) for it in exact)


def _holds_zero(bounds: Bounds, at: int) -> bool:
    return at == sum(bound <= 0 for bound in bounds)


def _between(own: AnyField, bounds: Bounds, at: int) -> Domain:
    number = int if own.type == "integer" else float
    domain = Domain.AND(
        [
            *(Domain(own.name, ">=", number(it)) for it in bounds[:at][-1:]),
            *(Domain(own.name, "<", number(it)) for it in bounds[at:][:1]),
        ]
    )
    return domain | Domain(own.name, "=", False) if _holds_zero(bounds, at) else domain


def _size_labels(viewer: Viewer, bounds: Bounds, unit: object) -> list[str]:
    env = viewer.env

    def shown(bound: Decimal) -> str:
        bound = bound * 100 if unit == "ratio" else bound
        digits = len(f"{bound.normalize():f}".partition(".")[2])
        number = formatLang(env, float(bound), digits=digits)
        if unit != MONEY:
            return f"{number}%" if unit in ("ratio", "percent") else number
        parts = [number, str(viewer.currency.symbol)]
        return "\xa0".join(parts[::-1] if viewer.currency.position == "before" else parts)

    texts = list(map(shown, bounds))
    return [
        env._("Under %s", texts[0]),
        *(env._("%(low)s \u2013 %(high)s", low=low, high=high) for low, high in pairwise(texts)),
        env._("%s or more", texts[-1]),
    ]
