"""Contexts, widgets' options and sort orders, less the entries that name our fields."""

import ast
import re

from .expressions import Scope, edited, needs_ours, text_of
from .parts import ADDON, Parts

_KEY_WITH_FIELD = re.compile(r"(?:search_|searchpanel_)?default_(\w+)")
_KEY_OF_FIELDS = re.compile(r"group_?by|order|measure|field|^color$", re.IGNORECASE)


def names_ours(parts: Parts, model: str | None, term: str) -> bool:
    """A term may also say how to sort or group: `-name`, `name desc`, `date:month`."""
    path = re.search(r"[\w.]+", term)
    return bool(path and parts.has_path(model, path[0]))


def clean_terms(parts: Parts, text: str, model: str | None) -> str:
    terms = text.split(",")
    kept = [term for term in terms if not names_ours(parts, model, term)]
    return text if kept == terms else ",".join(kept).strip()


def clean_context(parts: Parts, text: str, model: str | None, scope: Scope = ()) -> str:
    """The model is the one that gets the context; the scope is where its values are worked out."""

    def fields(node: ast.expr) -> ast.expr | None:
        if isinstance(node, ast.List | ast.Tuple) and node.elts:
            kept = [item for item in map(fields, node.elts) if item]
            return type(node)(kept, ast.Load()) if kept else None
        if isinstance(node, ast.Dict):  # as in `orderedBy`: {'name': 'city', 'asc': True}
            return node if all(map(fields, node.values)) else None
        if text_of(node):
            terms = clean_terms(parts, text_of(node), model)
            return ast.Constant(terms) if terms else None
        return node

    def entry(key: str, value: ast.expr) -> ast.expr | None:
        if needs_ours(parts, value, scope):
            return None
        if default := _KEY_WITH_FIELD.fullmatch(key):
            return None if parts.has_path(model, default[1]) else value
        if key.endswith("_view_ref") and text_of(value).startswith(f"{ADDON}."):
            return None
        return fields(value) if _KEY_OF_FIELDS.search(key) else value

    def prune(node: ast.expr) -> ast.expr | None:
        if not isinstance(node, ast.Dict):
            return ast.Dict([], []) if needs_ours(parts, node, scope) else node
        pairs = zip(node.keys, node.values, strict=True)
        kept = [(key, new) for key, value in pairs if (new := entry(text_of(key), value))]
        return ast.Dict([key for key, _value in kept], [value for _key, value in kept])

    return edited(parts, text, prune)
