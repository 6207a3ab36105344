"""What addons declare of fields in `owlboard/fields.json`. See docs/reference/units.md."""

import json
import logging
from collections.abc import Mapping
from typing import Any

from odoo.models import BaseModel
from odoo.tools import file_open, ormcache

from ..spec.query import UNITS
from .paths import AnyField

_logger = logging.getLogger(__name__)

Facts = Mapping[str, Any]

TONES = ("success", "info", "warning", "danger", "muted")

_CHECKS = {
    "unit": lambda value: value is False or value in UNITS,
    "currency": lambda value: isinstance(value, str),
    "uom": lambda value: value is False or isinstance(value, str),
    "tone": lambda value: value in TONES,
    "tones": lambda value: isinstance(value, dict) and all(it in TONES for it in value.values()),
}


def declared_facts(model: BaseModel, field: AnyField) -> Facts:
    return declared_fields(model).get(field.name, {})


def declared_fields(model: BaseModel) -> Mapping[str, Facts]:
    declared: Mapping[str, Facts] = _read_all(model.env["base"]).get(model._name, {})
    return declared


@ormcache("len(self.pool._init_modules)", cache="stable")
def _read_all(self: BaseModel) -> dict[str, dict[str, Facts]]:
    """Ours come first, so that any other addon can correct them."""
    found: dict[str, dict[str, Facts]] = {}
    for addon in sorted(self.pool._init_modules, key=lambda name: (name != "web_owlboard", name)):
        for model, name, facts in _read(addon):
            fields = found.setdefault(model, {})
            fields[name] = {**fields.get(name, {}), **facts}
    return found


def _read(addon: str) -> list[tuple[str, str, Facts]]:
    path = f"{addon}/owlboard/fields.json"
    try:
        with file_open(path) as file:
            models = json.load(file)
        entries = [(model, *item) for model, fields in models.items() for item in fields.items()]
        for model, name, facts in entries:
            for key, value in facts.items():
                if key not in _CHECKS or not _CHECKS[key](value):
                    raise ValueError(f"{model}.{name} cannot have “{key}”: {value!r}")
    except FileNotFoundError:
        return []
    except (AttributeError, ValueError) as error:
        _logger.warning("%s is left out: %s", path, error)
        return []
    return entries
