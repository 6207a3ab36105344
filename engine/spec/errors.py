"""Why one query has no figure."""

from collections.abc import Iterable
from typing import Literal

from odoo.api import Environment
from odoo.tools.translate import LazyGettext

ErrorCode = Literal["access", "invalid", "limit", "timeout", "deferred"]


class QueryError(Exception):
    """Ends one query and leaves the others of its call alone."""

    def __init__(self, code: ErrorCode, message: LazyGettext | str) -> None:
        super().__init__(code)
        self.code: ErrorCode = code
        self.message = message
        self.misspelt: tuple[object, Iterable[str]] | None = None

    def about(self, word: object, choices: Iterable[str]) -> "QueryError":
        """For whoever checks a view or a file, and can tell its author the nearest choice."""
        self.misspelt = (word, choices)
        return self

    def text(self, env: Environment) -> str:
        return self.message if isinstance(self.message, str) else env._(self.message)


def invalid(message: LazyGettext | str) -> QueryError:
    return QueryError("invalid", message)


def over_limit(message: LazyGettext | str) -> QueryError:
    return QueryError("limit", message)


def quoted(value: object, width: int = 80) -> str:
    """A user's input, short enough to name in a message."""
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= width else f"{text[: width - 1]}…"
