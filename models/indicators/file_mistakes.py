"""What another addon's files of indicators say that has no effect, and so would go unnoticed."""

from collections.abc import Collection, Iterator

from odoo.api import Environment

from ...engine import quoted
from ..addon_files import misspelt_modules
from ..mistakes import VERY_ALIKE, nearest, unknown_keys
from .files import Json, documents

_OF_FILE = ("app", "sequence", "modules", "dimensions", "records", "indicators")
_OF_DIMENSION = ("name", "synonyms", "domain")


def file_mistakes(env: Environment, addons: Collection[str]) -> Iterator[tuple[object, str]]:
    for addon, path, document in documents(env, is_quiet=True):
        if addon in addons:
            yield from ((path, mistake) for mistake in dict.fromkeys(_mistakes(env, document)))


def _mistakes(env: Environment, document: Json) -> Iterator[str]:
    yield from unknown_keys(env, document, _OF_FILE)
    for dimension in _dicts(document.get("dimensions")):
        yield from unknown_keys(env, dimension, _OF_DIMENSION)
    shared = document.get("records")
    for item in (document, *_dicts(shared), *_dicts(document.get("indicators"))):
        yield from misspelt_modules(env, item.get("modules"))
        records = shared.get(str(item.get("records"))) if isinstance(shared, dict) else None
        model = item.get("model") or (isinstance(records, dict) and records.get("model"))
        for part in _dicts([item, item.get("lines"), item.get("past")]):
            paths = part.get("dimensions")
            for path in paths.values() if isinstance(paths, dict) else ():
                yield from _misspelt_path(env, str(part.get("model") or model), str(path))


def _dicts(items: object) -> list[Json]:
    values = list(items.values()) if isinstance(items, dict) else items
    return [it for it in values if isinstance(it, dict)] if isinstance(values, list) else []


def _misspelt_path(env: Environment, model: str, path: str) -> Iterator[str]:
    """A field that is like none here may come with an app, and its dimension waits for that."""
    for name in path.split("."):
        fields = env[model]._fields if model in env else {}
        if name not in fields:
            if meant := nearest(name, fields, VERY_ALIKE):
                left_out = env._("The dimension “%s” is left out.", quoted(path))
                yield f"{left_out} {env._('Did you mean “%s”?', meant)}"
            return
        model = str(fields[name].comodel_name)
