import re
import unicodedata
from collections.abc import Collection
from contextlib import suppress
from functools import partial
from itertools import count
from typing import Any, Literal

from odoo import api, fields, models
from odoo.api import SUPERUSER_ID, Self, ValuesType
from odoo.exceptions import UserError, ValidationError
from odoo.tools.translate import LazyTranslate

from ...engine import QueryError, Viewer, guarded, invalid, is_key, names_in
from ..arguments import check_storable
from ..mistakes import explained
from .library import StoredLibrary
from .offers import check_computable, dimension_path, relation_of, usual_field

_lt = LazyTranslate(__name__)


class OwlboardIndicator(models.Model):
    _name = "owlboard.indicator"
    _description = "Owlboard Indicator"
    _order = "sequence, id"
    _rec_names_search = ["name", "key", "synonyms"]

    name = fields.Char(required=True, translate=True)
    key = fields.Char(
        copy=False, help="The name by which tiles, formulas and other addons refer to it."
    )
    synonyms = fields.Char(
        translate=True, copy=False, help="Other words that people use for it, with commas between."
    )
    description = fields.Text(
        translate=True, copy=False, help="One sentence that says exactly what it counts."
    )
    app = fields.Char(translate=True, help="The heading under which it is offered.")
    # After those of apps, since a question that names no figure takes the first that fits.
    sequence = fields.Integer(default=1_000_000, copy=False)
    active = fields.Boolean(default=True, copy=False)
    good = fields.Selection(
        [("up", "Good"), ("down", "Bad"), ("neither", "Neither")],
        "A Rise Is",
        required=True,
        default="up",
    )
    unit = fields.Selection(
        [
            ("ratio", "Percentage (0.5 is 50%)"),
            ("percent", "Percentage (50 is 50%)"),
            ("days", "Days"),
            ("hours", "Hours"),
            ("minutes", "Minutes"),
        ],
        help="Leave it empty to take the unit of what is measured.",
    )
    definition = fields.Json()
    is_suspended = fields.Boolean(
        readonly=True, copy=False, help="It was archived because its app was uninstalled."
    )
    tile_count = fields.Integer("Tiles", compute="_compute_tile_count")

    _key_unique = models.Constraint("UNIQUE (key)", "Another indicator has this key.")

    @api.model
    def _library(self) -> StoredLibrary:
        return StoredLibrary(self.env)

    def _compute_tile_count(self) -> None:
        used = [tile._indicator_keys() for tile in self.env["owlboard.tile"]._with_indicators()]
        for indicator in self:
            indicator.tile_count = sum(indicator.key in keys for keys in used)

    @api.constrains("key")
    def _check_key(self) -> None:
        for indicator in self.filtered(lambda item: not is_key(item.key)):
            raise indicator._invalid(
                self.env._(
                    "A key is two or more words of small letters, digits and _, joined by dots, "
                    "such as “sale.net_revenue”."
                )
            )

    @api.constrains("key", "definition")
    def _check_definition(self) -> None:
        if self.env.context.get("owlboard_checks_later") and self.env.su:
            return
        # Reads the schema, no record: an indicator may be for those with other rights.
        viewer = Viewer(self.env(user=SUPERUSER_ID, context={"lang": self.env.lang}))
        library = self._library()
        self.flush_model()
        with guarded(viewer.env) as guard:
            for indicator in self:
                outcome = guard.run(partial(_check_in_every_way, viewer, library, indicator.key))
                if isinstance(outcome, QueryError):
                    raise indicator._invalid(explained(self.env, outcome))

    def _invalid(self, reason: str) -> ValidationError:
        return ValidationError(
            self.env._("Indicator “%(name)s”: %(reason)s", name=self.name, reason=reason)
        )

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        taken: set[str] = set()
        complete = []
        for vals in vals_list:
            check_storable(self.env, vals.get("definition"))
            key = vals.get("key") or self._free_key(_key_for(vals.get("name")), taken)
            taken.add(key)
            complete.append({"definition": False, **vals, "key": key})
        return super().create(complete)

    def write(self, vals: ValuesType) -> Literal[True]:
        if not self:
            return super().write(vals)
        check_storable(self.env, vals.get("definition"))
        if "key" in vals:
            self.filtered(lambda item: item.key != vals["key"])._check_unused()
        super().write(vals)
        if "name" in vals and "key" not in vals:
            for copy in self.filtered(
                lambda item: bool(re.search(r"_copy(_\d+)?$", str(item.key)))
            ):
                with suppress(UserError):  # once it is in use, it keeps its key
                    copy.key = self._free_key(_key_for(vals["name"]))
        return True

    @api.model
    def _free_key(self, wanted: str, taken: Collection[object] = ()) -> str:
        alike = self.with_context(active_test=False).search([("key", "=like", f"{wanted}%")])
        keys = (f"{wanted}_{number}" if number > 1 else wanted for number in count(1))
        return next(key for key in keys if key not in {*taken, *alike.mapped("key")})

    def copy_data(self, default: ValuesType | None = None) -> list[ValuesType]:
        vals_list: list[ValuesType] = super().copy_data(default)
        for indicator, vals in zip(self, vals_list, strict=True):
            if "name" not in (default or {}):
                vals["name"] = self.env._("%s (copy)", indicator.name)
                wanted = f"custom.{str(indicator.key).rpartition('.')[2]}_copy"
                vals.setdefault("key", self._free_key(wanted, [it.get("key") for it in vals_list]))
        return vals_list

    def copy_translations(self, new: Self, excluded: Collection[str] = ()) -> None:
        # The original's translations would hide "(copy)" in every other language.
        return super().copy_translations(new, excluded=(*excluded, "name"))

    @api.ondelete(at_uninstall=False)
    def _unlink_only_unused(self) -> None:
        self._check_unused()

    def _check_unused(self) -> None:
        others = self.with_context(active_test=False).search([]) - self if self else self  # pylint: disable=no-search-all
        for indicator in self:
            users = [item.name for item in others if indicator.key in item._formula_keys()]
            if users:
                reason = self.env._("The formula of “%s” uses it. Archive it instead.", users[0])
                raise UserError(indicator._invalid(reason).args[0])
            if indicator.tile_count:
                reason = self.env._("Tiles use it. Archive it instead: they go on working.")
                raise UserError(indicator._invalid(reason).args[0])

    def _formula_keys(self) -> list[str]:
        formula = (self.definition or {}).get("formula")
        return names_in(formula) if formula else []


def _key_for(name: object) -> str:
    letters = unicodedata.normalize("NFKD", str(name)).encode("ascii", "ignore").decode()
    key = "custom." + "_".join(re.findall(r"[a-z0-9]+", letters.lower()))[:40]
    return key if is_key(key) else "custom.indicator"


def _check_in_every_way(viewer: Viewer, library: StoredLibrary, key: Any) -> None:
    check_computable(viewer, library, {"indicator": key, "period": "today"})
    check_computable(viewer, library, {"indicator": key})
    for source in library.indicator(key).sources:
        for name in source.dimensions:
            check_computable(viewer, library, {"indicator": key, "groupby": [name]})
            # Else a filter on that word would take one model's ids for another's.
            path, usual = dimension_path(viewer, source, name), usual_field(viewer, library, name)
            if path and usual and relation_of(path.field) != relation_of(usual):
                word = library.dimension_name(name) or name
                raise invalid(_lt("Other indicators mean other records by “%s”.", word))
