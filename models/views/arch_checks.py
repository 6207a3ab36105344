"""What a `dashboard` or `m2m_group` arch must get right even to be installed.

Rights play no part. Lesser faults, which only warn during an install, are in `arch_mistakes.py`.
"""

import ast
from typing import Any

from odoo.models import BaseModel
from odoo.orm.domains import CONDITION_OPERATORS
from odoo.tools.translate import LazyTranslate
from odoo.tools.view_validation import get_domain_value_names

from ...engine import AnyField, invalid, quoted
from .arch_words import attributes_of, misspelling_of
from .operators import COUNTS, OPERATORS, canonical, own_operator

_lt = LazyTranslate(__name__)

Element = Any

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
        missing = invalid(_lt("<%(tag)s> needs “%(name)s”.", tag=node.tag, name=attribute))
        for written in node.attrib:
            if meant := misspelling_of(written, [attribute, *attributes_of(node.tag)]):
                raise missing.about(written, [meant])
        raise missing
    return str(node.get(attribute))


def _field(model: BaseModel, path: object, or_else: tuple[str, ...] = ()) -> AnyField:
    name, _, rest = str(path).partition(":")[0].partition(".")
    field = model._fields.get(name)
    if field is None:
        raise invalid(
            _lt(
                "Field “%(name)s” does not exist on %(model)s.",
                name=quoted(name),
                model=model._name,
            )
        ).about(name, [*model._fields, *or_else])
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
                raise invalid(_lt("The domain has the unknown operator “%s”.", quoted(name))).about(
                    name, CONDITION_OPERATORS
                )


def _check_name(node: Element) -> None:
    name = _required(node, "name")
    root = node.getroottree().getroot()
    same = [item for item in root.iter("aggregate", "formula") if item.get("name") == name]
    # Two that are for different groups may well share a name.
    if sum(not item.xpath("ancestor-or-self::*[@groups]") for item in same) > 1:
        raise invalid(_lt("Two aggregates or formulas are named “%s”.", name))


def _check_measure(model: BaseModel, spec: object) -> None:
    if spec and spec not in COUNTS:
        _field(model, spec, or_else=COUNTS[1:])


def check_aggregate(model: BaseModel, node: Element) -> None:
    _check_name(node)
    if node.get("indicator") and not node.get("field"):
        return  # an addon's indicators are loaded after its views
    field = _field(model, _required(node, "field"))
    operator = canonical(node.get("group_operator", "")) or own_operator(
        field, is_counted=node.get("measure") in COUNTS
    )
    if operator not in OPERATORS:
        known = ", ".join(OPERATORS)
        raise invalid(
            _lt("The operator “%(name)s” is not one of %(known)s.", name=operator, known=known)
        ).about(operator, OPERATORS)
    if field.type not in (OPERATORS[operator] or [field.type]):
        raise invalid(
            _lt(
                "“%(name)s” does not apply to the field “%(field)s”.",
                name=operator,
                field=field.name,
            )
        )
    _check_measure(model, node.get("measure"))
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
                raise invalid(
                    _lt("The formula uses “record.%s”, which is no aggregate.", name)
                ).about(name, known)
            case ast.Name(name) if name not in ("record", *_FUNCTIONS):
                meant = f"record.{name}" if name in known else name
                words = ["record", *_FUNCTIONS, *(f"record.{it}" for it in known)]
                raise invalid(_lt("The formula uses the unknown name “%s”.", name)).about(
                    meant, words
                )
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
    if "indicator" in options:
        return
    groupby = options.get("groupby") or []
    paths = [groupby] if isinstance(groupby, str) else list(groupby)
    for path in [*paths, options.get("date_field")]:
        if path and path not in COUNTS:
            _field(model, path)
    _check_measure(model, options.get("measure"))
    _check_domain(model, options.get("domain"))


def _check_expression(text: str) -> None:
    try:
        is_dictionary = isinstance(ast.parse(text.strip(), mode="eval").body, ast.Dict)
    except (SyntaxError, ValueError):
        is_dictionary = False
    if not is_dictionary:
        raise invalid(_lt("The widget's “%s” is not a dictionary.", quoted(text)))


def check_m2m_group(model: BaseModel, node: Element) -> None:
    name = _required(node, "m2m_field")
    fitting = [it.name for it in model._fields.values() if it.type == "many2many" and it.store]
    field = _field(model, name)
    if field.type != "many2many" or not field.store:
        message = _lt("“m2m_field” takes a stored many2many, which “%s” is not.", field.name)
        raise invalid(message).about(name, fitting)
    if name := node.get("color_field"):
        comodel = model.env[str(field.comodel_name)]
        owner = comodel if name in comodel._fields else model
        if _field(owner, name, or_else=tuple(comodel._fields)).type != "integer":
            raise invalid(_lt("“color_field” takes an integer, which “%s” is not.", name))


DASHBOARD = {
    "aggregate": check_aggregate,
    "formula": check_formula,
    "view": check_view,
    "widget": check_widget,
}
