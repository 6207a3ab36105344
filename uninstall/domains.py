"""Domains less our conditions. They are edited as code, since their values may be `uid` or calls.

For `['|', A, OURS]`, a search gives `[A]`. A record rule must not let more through than it did, so
it gives `['|', A, (0, '=', 1)]`: our condition is taken to fail, or under a negation to hold.
"""

import ast
from dataclasses import dataclass

from .expressions import Scope, edited, needs_ours, text_of
from .parts import Parts

NOTHING = "[(0, '=', 1)]"


def clean_domain(parts: Parts, text: str, model: str | None, scope: Scope = ()) -> str:
    return edited(parts, text, lambda tree: _Editor(parts, scope).domain(tree, model, True))


def narrow_domain(parts: Parts, text: str, model: str) -> str:
    editor = _Editor(parts, (), narrows=True)
    return edited(parts, text, lambda tree: editor.domain(tree, model, True))


def _is_empty(node: ast.expr) -> bool:
    return isinstance(node, ast.List) and not node.elts


@dataclass
class _Editor:
    parts: Parts
    scope: Scope
    narrows: bool = False

    def domain(self, node: ast.expr, model: str | None, is_positive: bool) -> ast.expr:
        """Raises ValueError if our part cannot be told from the rest."""
        if not self._may_change(node):
            return node
        if isinstance(node, ast.List | ast.Tuple):
            rest, terms = list(node.elts), []
            while rest:
                terms += self._take(rest, model, is_positive)
            return type(node)(terms, ast.Load())
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
            left, right = (self.domain(it, model, is_positive) for it in (node.left, node.right))
            return ast.BinOp(left, node.op, right)
        if isinstance(node, ast.IfExp):
            body, other = (self.domain(it, model, is_positive) for it in (node.body, node.orelse))
            if not needs_ours(self.parts, node.test, self.scope):
                return ast.IfExp(node.test, body, other)
            if not self.narrows:
                return other
        if isinstance(node, ast.BoolOp) and not self.narrows:
            # The older way to choose: `test and [...] or [...]`.
            values = [self.domain(value, model, is_positive) for value in node.values]
            return ast.BoolOp(node.op, values)
        raise ValueError(ast.unparse(node))

    def _may_change(self, tree: ast.expr) -> bool:
        paths = [
            text_of(node.elts[0])
            for node in ast.walk(tree)
            if isinstance(node, ast.List | ast.Tuple) and len(node.elts) == 3
        ]
        return any(map(self.parts.may_be_in, paths)) or needs_ours(self.parts, tree, self.scope)

    def _take(self, rest: list[ast.expr], model: str | None, is_positive: bool) -> list[ast.expr]:
        """Takes one condition, or one operator with its operands, from the front."""
        if not rest:
            raise ValueError("An operator lacks an operand")
        term = rest.pop(0)
        if text_of(term) == "!":
            operand = self._take(rest, model, not is_positive)
            return [term, *operand] if operand else []
        if text_of(term) in ("&", "|"):
            left, right = (self._take(rest, model, is_positive) for _side in range(2))
            return [term, *left, *right] if left and right else left or right
        if kept := self._condition(term, model, is_positive):
            return [kept]
        constant = f"({int(not is_positive)}, '=', 1)"
        return [ast.parse(constant, mode="eval").body] if self.narrows else []

    def _condition(self, term: ast.expr, model: str | None, is_positive: bool) -> ast.expr | None:
        if not isinstance(term, ast.List | ast.Tuple) or len(term.elts) != 3:
            return None if self._may_change(term) else term
        path, operator, value = text_of(term.elts[0]), text_of(term.elts[1]), term.elts[2]
        if self.parts.has_path(model, path):
            return None
        if operator.rstrip("!") not in ("any", "not any"):
            return None if needs_ours(self.parts, term, self.scope) else term
        comodel = self.parts.comodel(model, path)
        inner = self.domain(value, comodel, is_positive != operator.startswith("not"))
        if _is_empty(inner) and not _is_empty(value):
            return None
        return type(term)([*term.elts[:2], inner], ast.Load())
