"""What a `dashboard` or `m2m_group` arch must get right to be saved. Rights play no part."""

import ast
from typing import Any

from odoo.models import BaseModel
from odoo.orm.domains import CONDITION_OPERATORS
from odoo.tools.translate import LazyTranslate
from odoo.tools.view_validation import get_domain_value_names

from ...engine import DATE_TYPES, AnyField, invalid, quoted

_lt = LazyTranslate(__name__)

Element = Any

_NUMBERS = ("integer", "float", "monetary")
_OPERATORS: dict[str, tuple[str, ...] | None] = {
    "sum": _NUMBERS,
    "avg": _NUMBERS,
    "min": _NUMBERS + DATE_TYPES,
    "max": _NUMBERS + DATE_TYPES,
    "count": None,
    "count_distinct": None,
}
_COUNTS = ("__count", "__count__")
_FUNCTIONS = ("abs", "bool", "max", "min", "round")
# What Odoo's Python interpreter in the browser knows, and a formula has a use for.
_EXPRESSIONS = (
    *(ast.Expression, ast.Constant, ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp),
    *(
        ast.Call,
        ast.Name,
        ast.Attribute,
        ast.Load,
        ast.operator,
        ast.unaryop,
        ast.boolop,
        ast.cmpop,
    ),
)


def _required(node: Element, attribute: str) -> str:
    if not node.get(attribute):
        raise invalid(_lt("<%(tag)s> needs “%(name)s”.", tag=node.tag, name=attribute))
    return str(node.get(attribute))


def _field(model: BaseModel, path: object) -> AnyField:
    name, _, rest = str(path).partition(":")[0].partition(".")
    field = model._fields.get(name)
    if field is None:
        raise invalid(
            _lt(
                "Field “%(name)s” does not exist on %(model)s.",
                name=quoted(name),
                model=model._name,
            )
        )
    return _field(model.env[field.comodel_name], rest) if rest and field.comodel_name else field


def _check_domain(model: BaseModel, domain: object) -> None:
    try:
        paths, _values = get_domain_value_names(domain or [])
    except (SyntaxError, ValueError, AttributeError, TypeError) as error:
        raise invalid(_lt("The domain “%s” cannot be read.", quoted(domain))) from error
    for path in paths:
        _field(model, path)
    for condition in getattr(ast.parse(str(domain or []).strip(), mode="eval").body, "elts", ()):
        match getattr(condition, "elts", None):
            case [_, ast.Constant(str(name)), _] if name.lower() not in CONDITION_OPERATORS:
                raise invalid(_lt("The domain has the unknown operator “%s”.", quoted(name)))


def _check_name(node: Element) -> None:
    name = _required(node, "name")
    root = node.getroottree().getroot()
    same = [item for item in root.iter("aggregate", "formula") if item.get("name") == name]
    # Two that are for different groups may well share a name.
    if sum(not item.xpath("ancestor-or-self::*[@groups]") for item in same) > 1:
        raise invalid(_lt("Two aggregates or formulas are named “%s”.", name))


def check_aggregate(model: BaseModel, node: Element) -> None:
    _check_name(node)
    field = _field(model, _required(node, "field"))
    operator = node.get("group_operator") or ("count" if field.type == "many2one" else "sum")
    if operator not in _OPERATORS:
        known = ", ".join(_OPERATORS)
        raise invalid(
            _lt("The operator “%(name)s” is not one of %(known)s.", name=operator, known=known)
        )
    if field.type not in (_OPERATORS[operator] or [field.type]):
        raise invalid(
            _lt(
                "“%(name)s” does not apply to the field “%(field)s”.",
                name=operator,
                field=field.name,
            )
        )
    if node.get("measure", "__count") not in _COUNTS:
        _field(model, node.get("measure"))
    _check_domain(model, node.get("domain"))


def check_formula(_model: BaseModel, node: Element) -> None:
    text = _required(node, "value")
    root = node.getroottree().getroot()
    earlier = node.xpath("preceding::formula/@name")
    known = {*root.xpath("//aggregate/@name"), *earlier}
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError) as error:
        raise invalid(_lt("The formula “%s” cannot be read.", quoted(text))) from error
    for item in ast.walk(tree):
        match item:
            case ast.Attribute(ast.Name("record"), name) if name not in known:
                raise invalid(_lt("The formula uses “record.%s”, which is no aggregate.", name))
            case ast.Name(name) if name not in ("record", *_FUNCTIONS):
                raise invalid(_lt("The formula uses the unknown name “%s”.", name))
            case ast.Attribute(ast.Name("record")):
                pass
            case _ if isinstance(item, ast.Attribute) or not isinstance(item, _EXPRESSIONS):
                raise invalid(_lt("A formula cannot hold “%s”.", quoted(ast.unparse(item))))


def check_view(_model: BaseModel, node: Element) -> None:
    if _required(node, "type") in ("dashboard", "form", "search"):
        raise invalid(_lt("A dashboard cannot embed a %s view.", node.get("type")))


def check_widget(model: BaseModel, node: Element) -> None:
    _required(node, "name")
    text = node.get("options") or "{}"
    try:
        options = dict(ast.literal_eval(text.strip()))
    except (SyntaxError, ValueError, TypeError):
        _check_expression(text)  # it may use `uid`, so only the browser can tell what is in it
        return
    groupby = options.get("groupby") or []
    paths = [groupby] if isinstance(groupby, str) else list(groupby)
    for path in [*paths, options.get("measure"), options.get("date_field")]:
        if path and path not in _COUNTS:
            _field(model, path)
    _check_domain(model, options.get("domain"))


def _check_expression(text: str) -> None:
    try:
        is_dictionary = isinstance(ast.parse(text.strip(), mode="eval").body, ast.Dict)
    except (SyntaxError, ValueError):
        is_dictionary = False
    if not is_dictionary:
        raise invalid(_lt("The widget's “%s” is not a dictionary.", quoted(text)))


def check_m2m_group(model: BaseModel, node: Element) -> None:
    field = _field(model, _required(node, "m2m_field"))
    if field.type != "many2many" or not field.store:
        raise invalid(_lt("“m2m_field” takes a stored many2many, which “%s” is not.", field.name))
    if name := node.get("color_field"):
        comodel = model.env[str(field.comodel_name)]
        if _field(comodel if name in comodel._fields else model, name).type != "integer":
            raise invalid(_lt("“color_field” takes an integer, which “%s” is not.", name))


DASHBOARD = {
    "aggregate": check_aggregate,
    "formula": check_formula,
    "view": check_view,
    "widget": check_widget,
}
