"""One odd record must not stop an uninstall, and the administrator must learn which it was."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from odoo.api import Environment

_logger = logging.getLogger(__name__)


def warn(subject: Any, message: str) -> None:
    """The subject is a record, or the name of a step."""
    if not isinstance(subject, str):
        subject = f"{subject._name} {subject.id} ({subject.display_name})"
    _logger.warning("Uninstalling Owlboard: %s %s", subject, message)


@contextmanager
def guarded(env: Environment, subject: Any) -> Iterator[None]:
    """Undoes and logs a block that fails."""
    try:
        with env.cr.savepoint():
            yield
    except Exception as error:
        warn(subject, f"could not be cleaned: {error!r}")


def delete(records: Any) -> None:
    for record in records:
        with guarded(records.env, record):
            # Deleting one may have taken another with it.
            record.exists().unlink()


def rewrite(record: Any, name: str, clean: Callable[[str], str], fallback: dict[str, Any]) -> None:
    """Cleans the text in one field of a record, or else writes the fallback."""
    text = record[name]
    with guarded(record.env, record):
        try:
            cleaned = clean(text) if text else text
        except (SyntaxError, ValueError):
            record.write(fallback)
            warn(record, f"was given {fallback}, as its {name} cannot be read: {text}")
        else:
            if cleaned != text:
                record[name] = cleaned
