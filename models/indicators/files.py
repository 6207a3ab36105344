"""Reads `owlboard/indicators/*.json`. docs/reference/indicators.md describes the format."""

import json
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from odoo.api import Environment
from odoo.models import BaseModel
from odoo.tools import ormcache
from odoo.tools.translate import LazyTranslate

from ...engine import UNITS, QueryError, invalid, is_key, parse_definition, quoted
from ..addon_files import addon_files
from ..mistakes import explained
from ..texts import Texts, as_texts

_logger = logging.getLogger(__name__)
_lt = LazyTranslate(__name__)

Json = dict[str, Any]

TEXTS = ("name", "synonyms", "description", "app")
_CHOICES = {"good": ("up", "down", "neither"), "unit": (False, *UNITS)}
_BESIDE_DEFINITION = ("key", "modules", "records", *TEXTS, *_CHOICES)


@dataclass(frozen=True)
class Dimension:
    name: Texts
    synonyms: Texts
    domain: list[Any]  # picks the records that can be its values


@dataclass(frozen=True)
class Shipped:
    addon: str
    modules: list[str]
    values: Json


def indicator_values(item: Mapping[str, Any]) -> Json:
    """From an entry of a file to the values of its record, with the texts by language."""
    if not is_key(item.get("key")):
        raise invalid(_lt("“%s” cannot be the key of an indicator.", quoted(item.get("key"))))
    values: Json = {name: as_texts(item.get(name)) for name in TEXTS}
    values |= {name: item.get(name) or choices[0] for name, choices in _CHOICES.items()}
    wrong = [name for name in TEXTS if not values[name] and (name == "name" or item.get(name))]
    wrong += [name for name, choices in _CHOICES.items() if values[name] not in choices]
    if wrong:
        value = quoted(item.get(wrong[0]))
        error = invalid(_lt("“%(key)s” cannot hold %(value)s.", key=wrong[0], value=value))
        raise error.about(value, [str(it) for it in _CHOICES.get(wrong[0], ()) if it])
    definition = {key: value for key, value in item.items() if key not in _BESIDE_DEFINITION}
    parse_definition(definition)
    return {**values, "key": item["key"], "definition": definition}


def shipped_indicators(env: Environment, *, is_quiet: bool = False) -> dict[str, Shipped]:
    """By key. Another addon's takes the place of ours, and a faulty one is left out."""
    found = {}
    for addon, path, document in documents(env, is_quiet=is_quiet):
        for at, item in enumerate(document.get("indicators", ())):
            try:
                values = indicator_values({"app": document.get("app"), **_merged(document, item)})
                values["sequence"] = 100 * int(document.get("sequence", 500)) + at
                modules = [addon, *document.get("modules", ()), *item.get("modules", ())]
                found[values["key"]] = Shipped(addon, list(map(str, modules)), values)
            except (QueryError, AttributeError, LookupError, TypeError, ValueError) as error:
                cause = explained(env, error) if isinstance(error, QueryError) else repr(error)
                key = (isinstance(item, dict) and item.get("key")) or at + 1
                if not is_quiet:
                    _logger.warning("Indicator %s of %s is left out: %s", key, path, cause)
    return found


def is_still_named(env: Environment, addon: str, key: str) -> bool:
    """Also by a faulty entry or file, whose last good indicator is then left as it is."""
    files = (path for owner, path in addon_files(env, "indicators") if owner == addon)
    return any(f'"{key}"'.encode() in path.read_bytes() for path in files)


def _merged(document: Json, item: Json) -> Json:
    """With what it takes from the file's `records`. It has their lines only if it measures them."""
    known = document.get("records", {})
    if "records" in item and item["records"] not in known:
        message = _lt("The file has no records “%s”.", quoted(item["records"]))
        raise invalid(message).about(item["records"], known)
    shared = known[item["records"]] if "records" in item else {}
    merged = _joined({key: it for key, it in shared.items() if key != "lines"}, item)
    if "lines" in item:
        merged["lines"] = _joined(shared.get("lines", {}), item["lines"])
    return merged


def _joined(shared: Json, own: Json) -> Json:
    joined = {**shared, **own}
    if "dimensions" in shared and "dimensions" in own:
        joined["dimensions"] = shared["dimensions"] | own["dimensions"]
    if "domain" in shared and "domain" in own:
        joined["domain"] = f"{shared['domain'].strip()[:-1].rstrip(', ')}, {own['domain'][1:]}"
    return joined


def dimensions(env: Environment) -> Mapping[str, Dimension]:
    found: Mapping[str, Dimension] = _dimensions(env["base"])
    return found


@ormcache("len(self.pool._init_modules)", cache="stable")
def _dimensions(self: BaseModel) -> dict[str, Dimension]:
    found = {}
    for _addon, path, document in documents(self.env):
        for key, item in document.get("dimensions", {}).items():
            if isinstance(item, dict) and (name := as_texts(item.get("name"))):
                synonyms = as_texts(item.get("synonyms")) or {}
                found[key] = Dimension(name, synonyms, item.get("domain", []))
            else:
                _logger.warning("The dimension %s of %s has no name", key, path)
    return found


def documents(env: Environment, *, is_quiet: bool = False) -> Iterator[tuple[str, object, Json]]:
    for addon, path in addon_files(env, "indicators"):
        try:
            document = json.loads(path.read_bytes())
            if not (
                isinstance(document, dict)
                and isinstance(document.get("indicators", []), list)
                and isinstance(document.get("dimensions", {}), dict)
            ):
                raise ValueError("“indicators” must be a list, and “dimensions” an object")
        except ValueError as error:
            if not is_quiet:
                _logger.warning("%s is left out: %s", path, error)
        else:
            yield addon, path, document
