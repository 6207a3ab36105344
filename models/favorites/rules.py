"""What addons declare in `owlboard/favorites.json`. See docs/reference/favorites.md."""

import json
import logging
from collections.abc import Callable, Mapping
from typing import Any

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import file_open, ormcache

from ..addon_files import OWN
from ..texts import as_texts

_logger = logging.getLogger(__name__)

Rule = Mapping[str, Any]


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value)


def _is_xmlid(value: object) -> bool:
    return isinstance(value, str) and "." in value


def _is_merge(value: Any) -> bool:
    return set(value) - {"only_if"} == {"method", "from", "into"} and all(
        map(_is_text, value.values())
    )


_CHECKS: dict[str, Callable[[Any], object]] = {
    "domain": lambda value: isinstance(value, list) and Domain(value) is not None,
    "kind": as_texts,
    "detail": lambda value: isinstance(value, list) and all(map(_is_text, value)),
    "action": _is_xmlid,
    "app": _is_xmlid,
    "active_id": _is_text,
    "merge": _is_merge,
}


@ormcache()
def rules_by_model(self: BaseModel) -> dict[str, list[Rule]]:
    """The first rule that applies wins, so other addons' come before ours."""
    found: dict[str, list[Rule]] = {}
    for addon in sorted(self.pool._init_modules, key=lambda name: (name == OWN, name)):
        for model, rules in _read(addon).items():
            found.setdefault(model, []).extend(rules)
    return found


def _read(addon: str) -> dict[str, list[Rule]]:
    path = f"{addon}/owlboard/favorites.json"
    try:
        with file_open(path) as file:
            models: dict[str, list[Rule]] = json.load(file)
        for model, rules in models.items():
            for key, value in (item for rule in rules for item in rule.items()):
                if key not in _CHECKS or not _CHECKS[key](value):
                    raise ValueError(f"{model} cannot have “{key}”: {value!r}")
    except FileNotFoundError:
        return {}
    except (AttributeError, TypeError, ValueError) as error:
        _logger.warning("%s is left out: %s", path, error)
        return {}
    return models
