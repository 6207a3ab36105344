"""The select lists of a scan's statement."""

from collections import defaultdict
from collections.abc import Iterable

from odoo.tools import SQL

_FLAGS = 31  # in an integer


class Columns:
    """Select-list entries under short names, each expression once."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._expressions: list[SQL] = []

    def name(self, expression: SQL) -> SQL:
        if expression not in self._expressions:
            self._expressions.append(expression)
        return self._name(self._expressions.index(expression))

    def _name(self, index: int) -> SQL:
        return SQL.identifier(f"{self._prefix}{index}")

    def names(self) -> list[SQL]:
        return [self._name(index) for index in range(len(self._expressions))]

    def entries(self) -> list[SQL]:
        return [
            SQL("%s AS %s", *pair) for pair in zip(self._expressions, self.names(), strict=True)
        ]


class Flags:
    """Each distinct test is made once for a row and kept as a bit, which is cheap to group by."""

    def __init__(self) -> None:
        self._tests: list[SQL] = []

    def all_of(self, tests: Iterable[SQL]) -> list[SQL]:
        masks: dict[int, int] = defaultdict(int)
        for test in tests:
            if test not in self._tests:
                self._tests.append(test)
            column, bit = divmod(self._tests.index(test), _FLAGS)
            masks[column] |= 1 << bit
        return [
            SQL("%s & %s = %s", SQL.identifier(f"flags{column}"), mask, mask)
            for column, mask in masks.items()
        ]

    def columns(self) -> Columns:
        columns = Columns("flags")
        for start in range(0, len(self._tests), _FLAGS):
            own = enumerate(self._tests[start : start + _FLAGS])
            bits = (SQL("CASE WHEN %s THEN %s ELSE 0 END", test, 1 << at) for at, test in own)
            columns.name(SQL(" + ").join(bits))
        return columns
