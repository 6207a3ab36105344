"""A user's domain, checked and made absolute; and the domains that the engine adds to it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.domains import DomainAnd, DomainCondition
from odoo.orm.utils import READ_GROUP_NUMBER_GRANULARITY
from odoo.tools import Query
from odoo.tools.date_utils import parse_date
from odoo.tools.translate import LazyTranslate

from ..spec import limits
from ..spec.domain_text import read_domain_text
from ..spec.errors import invalid, over_limit, quoted
from .paths import (
    DATE_TYPES,
    AnyField,
    FieldPath,
    check_depth,
    check_reachable,
    field_title,
    is_searchable,
    readable_field,
)
from .private_events import without_masked_matches
from .special_models import implied_domain
from .viewer import Viewer

_lt = LazyTranslate(__name__)

_COMPARISONS = ("=", "!=", "=?", "<", "<=", ">", ">=", "in", "not in")
_PATTERNS = tuple(
    f"{negation}{exact}{like}"
    for negation in ("", "not ")
    for exact in ("", "=")
    for like in ("like", "ilike")
)
_SUBDOMAINS = ("any", "not any")
# A list of what is allowed, because `any!` and its like bypass record rules.
_OPERATORS = (*_COMPARISONS, *_PATTERNS, *_SUBDOMAINS, "child_of", "parent_of")
_OLD_SPELLINGS = {"<>": "!=", "==": "="}
_CONSTANT_CONDITIONS = ([1, "=", 1], [0, "=", 1])


def checked_domain(viewer: Viewer, model: BaseModel, given: object) -> Domain:
    """With today's dates, and only the fields and operators that the viewer may use."""
    if isinstance(given, str):
        given = read_domain_text(given, viewer.text_scope)
    return without_masked_matches(model, _Checker().domain(model, given, depth=0))


def viewer_domain(viewer: Viewer, model: BaseModel, given: object) -> Domain:
    """The domain to search, with today's dates and the rule on archived records spelled out."""
    key = model._name, repr(given)
    if key not in viewer.checked_domains:
        viewer.checked_domains[key] = _viewer_domain(viewer, model, given)
    return viewer.checked_domains[key]


def _viewer_domain(viewer: Viewer, model: BaseModel, given: object) -> Domain:
    domain = checked_domain(viewer, model, given)
    domain &= implied_domain(model, domain)
    # A value of the wrong type fails here, for this query alone, rather than in a shared scan.
    domain.optimize(model)
    for item in conjuncts(domain):
        if reads_own_columns(model, item):
            item.optimize_full(model)._to_sql(model, model._table, Query(model.env, model._table))
    return domain


def conjuncts(domain: Domain) -> tuple[Domain, ...]:
    if domain.is_true():
        return ()
    return tuple(domain.children) if isinstance(domain, DomainAnd) else (domain,)


def reads_own_columns(model: BaseModel, domain: Domain) -> bool:
    """Whether a row can be tested by itself, with no subquery."""
    return all(_is_on_own_column(model, condition) for condition in domain.iter_conditions())


def _is_on_own_column(model: BaseModel, condition: DomainCondition) -> bool:
    field = model._fields.get(condition.field_expr)
    if not (field and field.store and field.column_type) or field.search:
        return False
    return condition.operator in (_COMPARISONS if field.relational else _COMPARISONS + _PATTERNS)


def date_range(viewer: Viewer, field: AnyField, start: date, end: date) -> Domain:
    """From `start` up to but not including `end`, both on the viewer's clock."""
    if field.type == "datetime":
        start, end = viewer.to_utc(start), viewer.to_utc(end)
    return Domain(field.name, ">=", _date_text(start)) & Domain(field.name, "<", _date_text(end))


def date_before(viewer: Viewer, field: AnyField, end: date) -> Domain:
    return Domain(
        field.name, "<", _date_text(viewer.to_utc(end) if field.type == "datetime" else end)
    )


def along(path: FieldPath, domain: Domain, *, or_unlinked: bool = False) -> Domain:
    """Bring a domain on the path's last model back to its first."""
    for relation in reversed(path.relations):
        domain = Domain(relation.name, "any", list(domain))
        if or_unlinked:
            domain |= Domain(relation.name, "not any", [])
    return domain


def as_json(domain: Domain) -> list[object]:
    return [] if domain.is_true() else _lists(domain)


def _lists(items: Iterable[object]) -> list[object]:
    return [_lists(item) if isinstance(item, (list, tuple)) else item for item in items]


def _date_text(value: date) -> str:
    return value.isoformat(" ", "seconds") if isinstance(value, datetime) else value.isoformat()


@dataclass
class _Checker:
    conditions: int = 0
    values: int = 0
    characters: int = 0

    def domain(self, model: BaseModel, items: object, depth: int) -> Domain:
        if isinstance(items, Domain):
            items = list(items)
        if not isinstance(items, (list, tuple)):
            raise invalid(_lt("A domain must be a list, not “%s”.", quoted(items)))
        self.conditions += sum(item not in ("&", "|") for item in items)
        if max(self.conditions, len(items) // 2) > limits.DOMAIN_CONDITIONS:
            raise over_limit(
                _lt("The domain has more than %s conditions.", limits.DOMAIN_CONDITIONS)
            )
        checked = [self._item(model, item, depth) for item in items]
        try:
            return Domain(checked)
        except ValueError as error:
            raise invalid(
                _lt("The domain “%s” has an operator with too few conditions.", quoted(items))
            ) from error

    def _item(self, model: BaseModel, item: object, depth: int) -> object:
        if item in ("&", "|", "!"):
            return item
        match item:
            case list() | tuple() if list(item) in _CONSTANT_CONDITIONS:
                return tuple(item)
            case [str(path), str(operator), value]:
                return self._condition(model, path, operator, value, depth)
        raise invalid(_lt("“%s” is not a condition of a domain.", quoted(item)))

    def _condition(
        self, model: BaseModel, path: str, operator: str, value: object, depth: int
    ) -> tuple[str, str, object]:
        operator = _OLD_SPELLINGS.get(operator, operator.lower())
        if operator not in _OPERATORS:
            raise invalid(_lt("“%s” is not an operator of a domain.", quoted(operator)))
        depth += path.count(".") + 1
        check_depth(depth)
        field, part = _searched_field(model, path)
        if operator in _SUBDOMAINS:
            if not field.relational and field.name != "id":
                raise invalid(_lt("%s links to no records.", field_title(model.env, field)))
            comodel = model.env[field.comodel_name or field.model_name]
            inner = self.domain(comodel, value, depth)
            for condition in inner.iter_conditions():
                check_reachable(comodel, condition.field_expr.partition(".")[0])
            return path, operator, as_json(inner)
        if field.type == "binary" and value:
            # Odoo would log an error and match every record.
            raise invalid(_lt("%s can only be set or not set.", field_title(model.env, field)))
        is_date = field.type in DATE_TYPES and not part and operator in _COMPARISONS
        if isinstance(value, (list, tuple, set, frozenset)):
            return path, operator, [self._value(model, item, is_date) for item in value]
        return path, operator, self._value(model, value, is_date)

    def _value(self, model: BaseModel, value: object, is_date: bool) -> object:
        self.values += 1
        self.characters += len(value) if isinstance(value, str) else 0
        if self.values > limits.DOMAIN_VALUES or self.characters > limits.DOMAIN_CHARACTERS:
            raise over_limit(
                _lt(
                    "The domain has more than %(values)s values or %(characters)s characters.",
                    values=limits.DOMAIN_VALUES,
                    characters=limits.DOMAIN_CHARACTERS,
                )
            )
        if is_date and isinstance(value, str) and value:
            try:
                value = parse_date(value, model.env)
            except (ValueError, OverflowError) as error:
                raise invalid(_lt("“%s” is not a date.", quoted(value))) from error
        if isinstance(value, date):
            return _date_text(value)
        if value is None:
            return False
        if isinstance(value, (int, str)) or (isinstance(value, float) and math.isfinite(value)):
            return value
        raise invalid(_lt("A domain cannot compare with “%s”.", quoted(value)))


def _searched_field(model: BaseModel, path: str) -> tuple[AnyField, str]:
    """The field that a condition ends on, and the date part or property after it."""
    name, _, rest = path.partition(".")
    field = readable_field(model, name)
    if not is_searchable(field):
        raise invalid(_lt("%s cannot be filtered on.", field_title(model.env, field)))
    if rest and field.relational:
        comodel = model.env[str(field.comodel_name)]
        check_reachable(comodel, rest.partition(".")[0])
        return _searched_field(comodel, rest)
    is_date_part = field.type in DATE_TYPES and rest in READ_GROUP_NUMBER_GRANULARITY
    if rest and not is_date_part and field.type != "properties":
        raise invalid(
            _lt(
                "%(field)s has no part “%(part)s”.",
                field=field_title(model.env, field),
                part=quoted(rest),
            )
        )
    return field, rest
