"""Database ids in a domain to names that hold in another database, and back.

In a file, `('partner_id', '=', 9)` reads `('partner_id', '=', record('Acme', 'base.acme'))`.
"""

import ast
from collections.abc import Callable, Mapping
from typing import Any

from odoo.api import Environment
from odoo.exceptions import UserError
from odoo.models import BaseModel

from ..texts import SOURCE_LANG

_FUNCTION = "record"
_NO_RECORD = -1
# Odoo's own export makes up external ids from database ids.
_MADE_UP = ("__export__.", "__custom__.")

_Replace = Callable[[BaseModel, ast.expr], ast.expr]
# The dimensions that a domain may name beside the model's fields, each as a model and a path.
Aliases = Mapping[str, tuple[str, str]]


def name_records(model: BaseModel, domain: str, aliases: Aliases | None = None) -> str:
    return _rewrite(model, domain, _name_record, aliases or {})


def find_records(
    model: BaseModel, domain: str, problems: list[str], aliases: Aliases | None = None
) -> str:
    def find(comodel: BaseModel, node: ast.expr) -> ast.expr:
        match node:
            case ast.Call(ast.Name("record"), [ast.Constant(str(name)), *rest], []):
                xmlids = [str(item.value) for item in rest if isinstance(item, ast.Constant)]
                return ast.Constant(_find_record(comodel, name, xmlids, problems))
        return node

    try:
        return _rewrite(model, domain, find, aliases or {})
    except UserError as error:
        problems.append(str(error))
        return domain


def external_id(record: BaseModel) -> str | None:
    xmlids = record._get_external_ids()[record.id]
    return next((xmlid for xmlid in xmlids if not xmlid.startswith(_MADE_UP)), None)


def _name_record(comodel: BaseModel, node: ast.expr) -> ast.expr:
    if not _is_id(node):
        return node
    record = comodel.browse(ast.literal_eval(node)).exists()
    if not record:
        return ast.Constant(_NO_RECORD)
    if not record.has_access("read"):
        raise UserError(
            comodel.env._(
                "The board filters on a record of “%s” that you may not read, so it cannot be "
                "named in the file. Is it in a company that is not selected?",
                _model_name(comodel),
            )
        )
    # In the one language that every database has.
    name = record.with_context(lang=SOURCE_LANG).display_name
    names = [name or "", *filter(None, [external_id(record)])]
    return ast.Call(ast.Name(_FUNCTION), [ast.Constant(name) for name in names], [])


def _find_record(comodel: BaseModel, name: str, xmlids: list[str], problems: list[str]) -> int:
    env: Environment = comodel.env
    for xmlid in xmlids:
        record = env.ref(xmlid, raise_if_not_found=False) if "." in xmlid else None
        if record and record._name == comodel._name and record.has_access("read"):
            return int(record.id)
    found = comodel
    if name and comodel.has_access("read"):
        found = _named(comodel.with_context(lang=SOURCE_LANG), name) or _named(comodel, name)
    if len(found) == 1:
        return int(found.id)
    terms = {"model": _model_name(comodel), "name": name}
    if found:
        problems.append(env._("%(model)s: several records are named “%(name)s”.", **terms))
    else:
        problems.append(
            env._("%(model)s: no record that you may read is named “%(name)s”.", **terms)
        )
    return _NO_RECORD


def _named(comodel: BaseModel, name: str) -> BaseModel:
    """Display names are not searchable as such: "[CODE] Desk (Oak)" is found by a part of it."""
    words = name.translate(str.maketrans("[](),/:", "       ")).split()
    for text in dict.fromkeys([name, *sorted(words, key=len, reverse=True)[:2]]):
        candidates = comodel.search([("display_name", "ilike", text)], limit=1000)
        if found := candidates.filtered(lambda record: record.display_name == name):
            return found
    return comodel


def _model_name(model: BaseModel) -> str:
    return str(model.env["ir.model"]._get(model._name).name)


def _rewrite(model: BaseModel, domain: str, replace: _Replace, aliases: Aliases) -> str:
    """Text that has no reference, or cannot be read, stays as it was written."""
    try:
        tree = ast.parse(domain.strip(), mode="eval")
        before = ast.unparse(tree)
        _visit(model.with_context(active_test=False), tree.body, replace, aliases)
        after = ast.unparse(tree)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return domain
    return domain if after == before else after


def _visit(model: BaseModel, node: ast.expr, replace: _Replace, aliases: Aliases) -> None:
    if isinstance(node, ast.BinOp):
        _visit(model, node.left, replace, aliases)
        _visit(model, node.right, replace, aliases)
    items: list[Any] = getattr(node, "elts", [])
    for item in items:
        match getattr(item, "elts", None):
            case [ast.Constant(str(path)), ast.Constant(str(operator)), value]:
                head, dot, rest = path.partition(".")
                owner, start = aliases.get(head, (model._name, head))
                comodel = _records_of(model.env[owner], f"{start}{dot}{rest}")
                if comodel is None and _holds_ids(model, path, value):
                    comodel = _records_named_beside(model, path, items)
                if comodel is None:
                    continue
                if operator.endswith("any"):
                    _visit(comodel, value, replace, {})
                elif isinstance(value, (ast.List, ast.Tuple)):
                    value.elts = [replace(comodel, element) for element in value.elts]
                elif operator not in ("<", "<=", ">", ">="):
                    item.elts[2] = replace(comodel, value)


def _records_of(model: BaseModel, path: str) -> BaseModel | None:
    """The model whose ids a condition on `path` compares with."""
    for name in path.split("."):
        field = model._fields.get(name)
        if field is None or not (field.relational or name == "id"):
            return None
        model = model.env[field.comodel_name or model._name]
    return model


def _holds_ids(model: BaseModel, name: str, value: ast.expr) -> bool:
    """For a number that is the id of a record of whichever model another field names."""
    values = getattr(value, "elts", [value])
    has_id = any(isinstance(it, ast.Call) or _is_id(it) for it in values)
    return has_id and _model_field(model, name) is not None


def _is_id(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) is int and node.value > 0


def _model_field(model: BaseModel, name: str) -> str | None:
    if name in getattr(model, "_stage_id_fields", ()):
        return "res_model"
    return getattr(model._fields.get(name), "model_field", None)


def _records_named_beside(model: Any, name: str, conditions: list[Any]) -> BaseModel:
    owners = set()
    for item in conditions:
        match getattr(item, "elts", None):
            case [ast.Constant(path), ast.Constant("=" | "in"), value]:
                if path == _model_field(model, name):
                    owners |= {getattr(it, "value", "") for it in getattr(value, "elts", [value])}
    env: Environment = model.env
    owner = owners.pop() if len(owners) == 1 else None
    if name in getattr(model, "_stage_id_fields", ()):
        owner = model._stage_model(owner)
    if not isinstance(owner, str) or owner not in env:
        raise UserError(
            env._(
                "A filter on “%s” holds ids, which differ in another database. "
                "Filter on one model as well, or on a name instead.",
                model._fields[name]._description_string(env),
            )
        )
    return env[owner].with_context(active_test=False)
