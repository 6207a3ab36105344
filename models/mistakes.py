"""How an integrator's mistake in a view or a file is told."""

import difflib
from collections.abc import Collection, Iterable, Iterator

from odoo.api import Environment

from ..engine import QueryError, quoted

_LIKENESS = 0.6
# For a word that may well be right, and only unknown in this database.
VERY_ALIKE = 0.85
_MOST_LISTED = 20
# JSON has no comments, and editors read the second.
_REMARKS = ("_", "$schema")


def nearest(word: object, choices: Iterable[str], likeness: float = _LIKENESS) -> str | None:
    """The choice that `word` was most likely meant to be, if any is close."""
    given = str(word).strip().lower()
    by_spelling = {choice.lower(): choice for choice in choices if choice}
    alike = [it for it in (f"{given}_id", f"{given}_ids") if it in by_spelling][:1]
    alike = alike or difflib.get_close_matches(given, by_spelling, 1, likeness)
    # A word and its abbreviation, such as "width" and "w", have too little in common for that.
    if not alike and likeness <= _LIKENESS:
        alike = [it for it in by_spelling if given.startswith(it) or it.startswith(given)]
    return by_spelling[max(alike, key=len)] if given and alike else None


def did_you_mean(env: Environment, word: object, choices: Iterable[str]) -> str:
    """A sentence to follow a message. It is empty if there are many choices and none is close."""
    known = list(choices)
    if meant := nearest(word, known):
        return env._("Did you mean “%s”?", meant)
    if 0 < len(known) <= _MOST_LISTED:
        return env._("There are: %s.", ", ".join(known))
    return ""


def unknown_keys(env: Environment, given: Iterable[str], known: Collection[str]) -> Iterator[str]:
    for key in given:
        if key not in known and not key.startswith(_REMARKS):
            message = env._("The key “%s” is unknown, and is passed over.", quoted(key))
            yield f"{message} {did_you_mean(env, key, known)}".strip()


def explained(env: Environment, error: QueryError) -> str:
    """Its message, with the nearest valid word if it is about one."""
    meant = error.misspelt and nearest(*error.misspelt)
    hint = env._("Did you mean “%s”?", meant) if meant else ""
    return f"{error.text(env)} {hint}".strip()


def is_loading(env: Environment) -> bool:
    """During an install, an upgrade or an import, what once loaded must go on loading."""
    marks = ("install_mode", "install_module", "import_file")
    return not env.registry.ready or any(env.context.get(mark) for mark in marks)
