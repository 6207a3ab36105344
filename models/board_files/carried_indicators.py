"""The indicators that travel with a board: those that a manager has made or changed."""

import copy
from collections.abc import Iterator
from typing import Any

from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import QueryError, names_in, quoted, substituted
from ..indicators.files import TEXTS, Json, indicator_values
from ..indicators.library import indicator_queries, keys_in
from ..mistakes import explained
from ..texts import exported_texts
from .references import find_records, name_records

_MOST_CARRIED = 200


def _stored(env: Environment) -> dict[str, Any]:
    indicators = env["owlboard.indicator"].with_context(active_test=False)
    return dict(indicators.search([]).grouped("key"))  # pylint: disable=no-search-all


def _parts_with_domains(env: Environment, definition: Json) -> Iterator[tuple[Any, Json]]:
    for part in (definition, definition.get("lines"), definition.get("past")):
        if part and "domain" in part and (name := part.get("model", definition["model"])) in env:
            yield env[str(name)], part


def exported_indicators(env: Environment, tiles: list[Json]) -> list[Json]:
    """A formula comes after its parts. One that is as an app ships it is left to that app."""
    stored, found = _stored(env), {}

    def add(key: str, within: tuple[str, ...] = ()) -> None:
        record = stored.get(key)
        if record is None or key in found or key in within:
            return
        for part in record._formula_keys():
            add(part, (*within, key))
        found[key] = record

    for key in keys_in(tiles):
        add(key)
    return [_exported(it) for it in found.values() if not it.addon or it.is_changed]


def _exported(record: Any) -> Json:
    definition = copy.deepcopy(record.definition)
    for model, part in _parts_with_domains(record.env, definition):
        part["domain"] = name_records(model, part["domain"])
    texts = {name: exported_texts(record, name) for name in TEXTS if record[name]}
    settings = {name: record[name] for name in ("good", "unit") if record[name]}
    return {"key": record.key, **texts, **settings, **definition}


def import_indicators(
    env: Environment, items: list[Json], tiles: list[Json], problems: list[str]
) -> None:
    """None is ever overwritten. If its key means something else here, it gets another."""
    if len(items) > _MOST_CARRIED:
        raise UserError(env._("A board file holds at most %s indicators.", _MOST_CARRIED))
    keys: dict[str, str] = {}
    for item in items:
        try:
            values = indicator_values(item)
            with env.cr.savepoint():
                keys[item["key"]] = _imported(env, _localized(env, values, keys, problems))
        except QueryError as error:
            problems.append(f"{quoted(item.get('key'))}: {explained(env, error)}")
        except UserError as error:
            problems.append(str(error))
    for query in indicator_queries(tiles):
        query["indicator"] = keys.get(query["indicator"], query["indicator"])


def _localized(env: Environment, values: Json, keys: dict[str, str], problems: list[str]) -> Json:
    definition = values["definition"]
    if "formula" in definition and keys.keys() & names_in(definition["formula"]):
        definition["formula"] = substituted(definition["formula"], keys)
    for model, part in _parts_with_domains(env, definition):
        part["domain"] = find_records(model, part["domain"], problems)
    return values


def _imported(env: Environment, values: Json) -> str:
    indicators = env["owlboard.indicator"]
    for key, record in _stored(env).items():
        is_namesake = values["key"] in (key, key.rpartition("_")[0])
        if is_namesake and not record.is_suspended and _is_same(record, values):
            return key
    if not indicators.has_access("create"):
        name = values["name"].get(env.lang) or next(iter(values["name"].values()))
        raise UserError(env._("Only an Owlboard manager can import the indicator “%s”.", name))
    key = indicators._free_key(values["key"])
    if key != values["key"]:
        names = {lang: env._("%s (imported)", text) for lang, text in values["name"].items()}
        values = {**values, "name": names, "synonyms": None}
    return str(indicators._create_from({**values, "key": key}).key)


def _is_same(record: Any, values: Json) -> bool:
    own = copy.deepcopy(record.definition)
    # The way through a file may have respelled a domain.
    for model, part in _parts_with_domains(record.env, own):
        part["domain"] = find_records(model, name_records(model, part["domain"]), [])
    return bool(own == values["definition"] and record.unit == values["unit"])
