import logging
from collections.abc import Collection
from typing import Any

from odoo import api, fields, models
from odoo.api import Environment, Self
from odoo.exceptions import UserError, ValidationError
from odoo.tools import SQL

from ..addon_files import OWN, missing_modules
from ..texts import SOURCE_LANG, has_only, spread_to_variants, store_texts
from .file_mistakes import file_mistakes
from .files import TEXTS, Json, Shipped, is_still_named, shipped_indicators

_logger = logging.getLogger(__name__)


class OwlboardIndicator(models.Model):
    """Those that addons bring follow their files, except in what somebody has changed."""

    _inherit = "owlboard.indicator"

    addon = fields.Char(readonly=True, copy=False, help="The addon that it came with.")
    shipped = fields.Json(readonly=True, copy=False, help="Its values as they came from its file.")
    is_changed = fields.Boolean("Changed", compute="_compute_is_changed")

    key: Any
    definition: Any

    # Of what is saved. With each field here, a form would ask the server at every key.
    @api.depends("shipped", "write_date")
    def _compute_is_changed(self) -> None:
        for indicator in self:
            saved = indicator._origin
            names = [name for name in saved.shipped or () if name != "sequence"]
            indicator.is_changed = not all(map(saved._is_as_shipped, names))

    def _is_as_shipped(self, name: str) -> bool:
        shipped = self.shipped[name]
        return has_only(self, name, shipped) if name in TEXTS else bool(self[name] == shipped)

    def action_restore(self) -> None:
        """Takes back all changes to indicators that came with an addon."""
        self.check_access("write")
        for indicator in self.filtered("shipped"):
            indicator._take(indicator.shipped)
        self._spread_texts()

    def _check_unused(self) -> None:
        for indicator in self.filtered("addon"):
            reason = self.env._("It comes with an app, and keeps its key. Archive it instead.")
            raise UserError(indicator._invalid(reason).args[0])
        return super()._check_unused()

    @api.model
    def _follow_files(self) -> None:
        shipped = shipped_indicators(self.env)
        needed = {name for item in shipped.values() for name in item.modules}
        missing = set(missing_modules(self.env, list(needed)))
        available = {key: it for key, it in shipped.items() if not missing & set(it.modules)}
        indicators = self.with_context(active_test=False, lang=None, owlboard_checks_later=True)
        known = indicators.search([]).grouped("key")  # pylint: disable=no-search-all
        touched = indicators.browse()
        for key, item in available.items():
            touched |= known.get(key, indicators.browse())._follow(item)
        # Ours are checked by the tests, which spares every install the time.
        others = touched.filtered(lambda indicator: indicator.addon != OWN)
        for indicator in others.with_context(owlboard_checks_later=False):
            try:
                indicator._check_definition()
            except ValidationError as error:
                _logger.warning("%s, from %s: %s", indicator.key, indicator.addon, error)
        loaded = self.pool._init_modules if self.pool.ready else self.pool.updated_modules
        addons = {*loaded, *(it.addon for it in shipped.values() if self.pool.ready)} - {OWN}
        for path, mistake in file_mistakes(self.env, addons):
            _logger.warning("%s has a mistake. %s", path, mistake)
        for key, indicator in known.items():
            is_dropped = indicator.addon in addons and key not in shipped and indicator.active
            if is_dropped and not is_still_named(self.env, str(indicator.addon), key):
                indicator.active = False  # it still serves its tiles
        self._spread_texts()

    def _follow(self, item: Shipped) -> Self:
        """Gives the record if its definition is new."""
        values = {**item.values, "definition": _as_installed(self.env, item.values["definition"])}
        origin = {"addon": item.addon, "shipped": values}
        if not self:
            return self._create_from(values, **origin)
        if not self.addon:
            _logger.warning("%s is left out: a manager's indicator has that key", self.key)
            return self.browse()
        if self.is_suspended:
            self.write({"is_suspended": False, "active": True})
        if self.shipped == values:
            return self.browse()
        # The release's words would not describe what a manager has made of it.
        is_ours = self._is_as_shipped("definition")
        self._take({key: it for key, it in values.items() if is_ours and self._is_as_shipped(key)})
        self.write(origin)
        return self

    @api.model
    def _create_from(self, values: Json, **more: object) -> Self:
        indicator = self.create({**_in_english(values), **more})
        indicator._store_texts(values)
        return indicator

    def _take(self, values: Json) -> None:
        self.write(_in_english(values))
        self._store_texts(values)

    def _store_texts(self, values: Json) -> None:
        for name in values.keys() & TEXTS:
            store_texts(self, name, values[name])

    @api.model
    def _spread_texts(self) -> None:
        for name in TEXTS:
            spread_to_variants(self.env, self._table, name, SQL("addon IS NOT NULL"))

    @api.model
    def _suspend(self, removed_modules: Collection[str]) -> None:
        """They return with their app, with whatever was changed in them."""
        shipped = shipped_indicators(self.env, is_quiet=True)
        keys = [key for key, it in shipped.items() if set(it.modules) & set(removed_modules)]
        indicators = self.search([("key", "in", keys), ("addon", "!=", False)])
        indicators.write({"is_suspended": True, "active": False})


def _in_english(values: Json) -> Json:
    return {
        key: (value or {}).get(SOURCE_LANG, False) if key in TEXTS else value
        for key, value in values.items()
    }


def _as_installed(env: Environment, definition: Json) -> Json:
    """Without the dimensions whose fields come with an app that is not there."""

    def exists(model: str, path: str) -> bool:
        name, _, rest = path.partition(".")
        field = env[model]._fields.get(name) if model in env else None
        return field is not None and (not rest or exists(str(field.comodel_name), rest))

    def trimmed(part: Json) -> Json:
        if "dimensions" not in part:
            return part
        model = part.get("model") or definition["model"]
        kept = {key: path for key, path in part["dimensions"].items() if exists(model, path)}
        return {**part, "dimensions": kept}

    inner: Json = {key: trimmed(definition[key]) for key in ("lines", "past") if key in definition}
    return {**trimmed(definition), **inner}
