"""Python expressions, such as the one in `invisible`, less the terms that need our parts."""

import ast
from collections.abc import Callable

from .parts import ADDON, Parts

# The models of a view and of the views nested in it, the innermost last. Empty outside views.
Scope = tuple[str | None, ...]


def edited(parts: Parts, text: str, edit: Callable[[ast.expr], ast.expr | None]) -> str:
    """A text that needs no change keeps its layout. One of which nothing is left is empty."""
    if not parts.may_be_in(text):
        return text
    tree = ast.parse(text.strip(), mode="eval").body
    before = ast.dump(tree)
    after = edit(tree)
    if after is None:
        return ""
    return text if ast.dump(after) == before else ast.unparse(after)


def text_of(node: ast.AST | None) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def needs_ours(parts: Parts, tree: ast.AST, scope: Scope) -> bool:
    return any(_is_ours(parts, node, scope) for node in ast.walk(tree))


def _is_ours(parts: Parts, node: ast.AST, scope: Scope) -> bool:
    if isinstance(node, ast.Name):
        return bool(scope) and parts.has_path(scope[-1], node.id)
    if isinstance(node, ast.Attribute):
        root, _dot, path = ast.unparse(node).partition(".")
        model = {"user": "res.users", "parent": scope[-2] if scope[1:] else None}.get(root)
        return parts.has_path(model, path) or node.attr in parts.field_names
    if isinstance(node, ast.Subscript) and ast.unparse(node.value) != "context":
        return text_of(node.slice) in parts.models | parts.field_names
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.args:
        text = text_of(node.args[0])
        if node.func.attr in ("ref", "has_group"):
            return text.startswith(f"{ADDON}.")
        return node.func.attr in ("mapped", "filtered", "sorted") and parts.has_path(None, text)
    return False


def clean_condition(parts: Parts, text: str, scope: Scope) -> str:
    def prune(node: ast.expr) -> ast.expr | None:
        if isinstance(node, ast.BoolOp):
            values = [value for value in map(prune, node.values) if value]
            return ast.BoolOp(node.op, values) if values[1:] else next(iter(values), None)
        if isinstance(node, ast.UnaryOp):
            operand = prune(node.operand)
            return operand and ast.UnaryOp(node.op, operand)
        if isinstance(node, ast.IfExp) and needs_ours(parts, node.test, scope):
            return prune(node.orelse)
        return None if needs_ours(parts, node, scope) else node

    return edited(parts, text, prune)
