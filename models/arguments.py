"""What the ORM or PostgreSQL would refuse with a traceback, refused by name."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

from psycopg2 import DataError
from psycopg2.errors import UndefinedFunction

from odoo.api import Environment
from odoo.exceptions import UserError

MOST_BYTES = 1_000_000


def check_board_id(env: Environment, board_id: object) -> None:
    if board_id and type(board_id) is not int:
        raise UserError(env._("A board is named by its id."))


def holds_nul(encoded_json: bytes) -> bool:
    return b"\\u0000" in encoded_json.replace(b"\\\\", b"")


def check_storable(env: Environment, value: object) -> None:
    """PostgreSQL stores neither NUL nor half a surrogate pair."""
    try:
        stored = json.dumps(value, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        stored = None
    if stored is None or holds_nul(stored):
        raise UserError(env._("A text holds a character that cannot be stored, such as NUL."))
    if len(stored) > MOST_BYTES:
        raise UserError(env._("At most %s bytes can be saved at once.", MOST_BYTES))


@contextmanager
def reading_search(env: Environment) -> Iterator[None]:
    """A view's domain is Odoo's to read, and some faults show only when it is run."""
    try:
        yield
    except (TypeError, ValueError, AttributeError, DataError, UndefinedFunction) as error:
        cause = str(error).partition("\n")[0][:300]
        raise UserError(env._("The search cannot be read: %s", cause)) from error
