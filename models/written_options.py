"""The attribute `options` of a widget, read as the browser reads it."""

import ast
from contextlib import suppress
from typing import Any

Options = dict[str, Any]

_JSON_WORDS = {"true": True, "false": False, "null": None}
# `BUILTINS` of Odoo's py_js. Options get no other name: neither `uid` nor the record's fields.
_KNOWN_NAMES = {
    *("bool", "set", "max", "min"),
    *("time", "datetime", "relativedelta", "context_today", "current_date", "today", "now"),
}


class _AsInPython(ast.NodeTransformer):
    def visit_Name(self, node: ast.Name) -> ast.expr:  # pylint: disable=invalid-name
        return ast.Constant(_JSON_WORDS[node.id]) if node.id in _JSON_WORDS else node


def options_tree(text: str | None) -> ast.Dict | None:
    """None for what is no dictionary."""
    try:
        tree = ast.parse((text or "{}").strip(), mode="eval")
    except (SyntaxError, ValueError):
        return None
    body = _AsInPython().visit(tree).body
    return body if isinstance(body, ast.Dict) else None


def parsed_options(text: str | None) -> Options:
    """Without those that only the browser can work out, such as a domain with `today`."""
    tree, options = options_tree(text), {}
    for key, value in zip(tree.keys, tree.values, strict=True) if tree else ():
        if isinstance(key, ast.Constant):
            with suppress(TypeError, ValueError):
                options[str(key.value)] = ast.literal_eval(value)
    return options


def written_keys(tree: ast.Dict) -> list[str]:
    return [str(key.value) for key in tree.keys if isinstance(key, ast.Constant)]


def is_checkable(text: str | None) -> bool:
    """Whether the server knows enough of them. A domain does not change what the others mean."""
    tree = options_tree(text)
    return tree is not None and {*written_keys(tree)} <= {*parsed_options(text), "domain"}


def unknown_names(tree: ast.Dict) -> list[str]:
    """With one of these, Odoo cannot open the view."""
    names = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name)]
    return [name for name in dict.fromkeys(names) if name not in _KNOWN_NAMES]
