"""The mistakes in an addon's preset. Nobody imports it, so only the log can tell of them."""

from collections.abc import Iterator

from odoo.api import Environment

from ..addon_files import missing_modules, misspelt_modules
from ..boards.missing import missing_fields
from ..indicators.files import shipped_indicators
from ..indicators.library import keys_in, parts_of
from .oversights import in_tile
from .owlboard_board_reader import Document
from .spelling import dicts_in


def preset_mistakes(env: Environment, document: Document) -> Iterator[str]:
    """What only waits for an app is no mistake."""
    yield from env["owlboard.board.reader"]._oversights(document)
    for item in (document, *dicts_in(document.get("tiles"))):
        yield from misspelt_modules(env, item.get("modules"))
    if not document.get("groups"):
        yield env._("It names no “groups”, so it is shared with nobody.")
    if _waits(env, document):
        return
    library = env["owlboard.indicator"]._library()
    to_come = {key for key in shipped_indicators(env, is_quiet=True) if not parts_of(library, key)}
    yield from missing_fields(env, [], document.get("filters"))
    for tile in dicts_in(document.get("tiles")):
        if not _waits(env, tile) and to_come.isdisjoint(keys_in(tile)):
            faults = dict.fromkeys(missing_fields(env, [tile]))
            yield from (in_tile(env, tile, fault) for fault in faults)


def _waits(env: Environment, item: Document) -> bool:
    needed = item.get("modules")
    return isinstance(needed, list) and bool(missing_modules(env, list(map(str, needed))))
