import math
import re
from itertools import pairwise
from typing import Any, Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType
from odoo.exceptions import ValidationError
from odoo.fields import Domain
from odoo.tools.misc import format_date

from .traits import PEOPLE, Traits

_MOST_NEAR = 200
# In a file, a rate of this or more was meant as a percentage.
_UNLIKELY_RATIO = 2


def _words(name: object) -> list[str]:
    return re.findall(r"\w+", str(name).lower())


class OwlboardTarget(models.Model):
    _name = "owlboard.target"
    _description = "Owlboard Target"
    _order = "date_from desc, indicator_id, dimension, res_id, id"

    indicator_id = fields.Many2one(
        "owlboard.indicator", required=True, index=True, ondelete="cascade"
    )
    date_from = fields.Date("From", required=True)
    date_to = fields.Date("To", required=True)
    value = fields.Float(
        "Target",
        aggregator=None,
        help="An amount is in the company's currency. For a rate, 0.5 is 50%.",
    )
    company_id = fields.Many2one(
        "res.company", required=True, default=lambda self: self.env.company, ondelete="cascade"
    )
    dimension = fields.Char(
        help="For the target of one person, team or the like: its dimension, such as user_id. "
        "Leave it empty for the company's."
    )
    res_id = fields.Integer("Record ID", aggregator=None)
    holder = fields.Char(
        "For",
        compute="_compute_holder",
        readonly=False,
        help="The name of the person, team or the like. It can stand in for the record's ID.",
    )
    is_visible = fields.Boolean(compute="_compute_is_visible", search="_search_is_visible")

    _dates_in_order = models.Constraint(
        "CHECK (date_from <= date_to)", "A target cannot end before it starts."
    )
    # For two who save at once. It is deferred, so that the check that names the other comes first.
    _no_overlap = models.Constraint(
        """EXCLUDE USING gist (
            int8range(indicator_id, indicator_id, '[]') WITH &&,
            int8range(company_id, company_id, '[]') WITH &&,
            int8range(
                hashtext(COALESCE(dimension, '')), hashtext(COALESCE(dimension, '')), '[]'
            ) WITH &&,
            int8range(COALESCE(res_id, 0), COALESCE(res_id, 0), '[]') WITH &&,
            daterange(date_from, date_to, '[]') WITH &&
        ) DEFERRABLE INITIALLY DEFERRED""",
        "Somebody has just set a target for some of these days.",
    )

    def _traits(self, key: object) -> Traits:
        viewer = self.env(su=False)
        return Traits(viewer, viewer["owlboard.indicator"]._library(), str(key))

    def _traits_by_key(self) -> dict[str, Traits]:
        blank = self._traits("")
        keys = self.indicator_id.mapped("key")
        return {key: Traits(blank.env, blank.library, key) for key in keys}

    def _holders(self) -> dict[int, Any]:
        """By the id of the target, for those whose record exists."""
        traits = self._traits_by_key()
        found: dict[int, Any] = {}
        for (indicator, dimension), targets in self.grouped(
            lambda it: (it.indicator_id, it.dimension)
        ).items():
            if model := indicator and traits[indicator.key].relations.get(str(dimension)):
                records = self.env[model].browse(targets.mapped("res_id")).exists()
                by_id = {record.id: record for record in records}
                found |= {it.id: by_id[it.res_id] for it in targets if it.res_id in by_id}
        return found

    @api.depends("indicator_id", "dimension", "res_id")
    @api.depends_context("uid", "lang")
    def _compute_holder(self) -> None:
        holders = self._holders()
        for target in self:
            record = holders.get(target.id)
            is_readable = record and record.with_env(self.env(su=False)).has_access("read")
            unnamed = self.env._("Restricted") if record else self.env._("Deleted")
            target.holder = bool(target.dimension) and (
                record.display_name if is_readable and record else unnamed
            )

    @api.depends("indicator_id", "holder", "company_id", "date_from", "date_to")
    def _compute_display_name(self) -> None:
        for target in self:
            target.display_name = self.env._(
                "%(indicator)s for %(holder)s, %(first)s to %(last)s",
                indicator=target.indicator_id.name or "",
                holder=target.holder or target.company_id.name,
                first=format_date(self.env, target.date_from or ""),
                last=format_date(self.env, target.date_to or ""),
            )

    @api.model
    def _of_indicators(self, keys: set[str]) -> dict[str, Self]:
        """By key: those that the viewer may see. One look tells that there are none."""
        domain: list[Any] = [
            ("indicator_id.key", "in", list(keys)),
            ("company_id", "in", self.env.companies.ids),
        ]
        # Configuration: whether there is any. They are then read as the viewer.
        if not self.sudo().search_count(domain, limit=1):
            return {}
        names = [
            "indicator_id",
            "date_from",
            "date_to",
            "value",
            "company_id",
            "dimension",
            "res_id",
        ]
        found: dict[str, Self] = self.search_fetch(domain, names).grouped(
            lambda it: it.indicator_id.key
        )
        return found

    def _visible_domain(self) -> Domain:
        """Whoever sees only their own records sees only their own target."""
        own = []
        for key, traits in self._traits_by_key().items():
            if not traits.is_readable:
                continue
            domain = Domain(
                "indicator_id", "in", self.indicator_id.filtered_domain([("key", "=", key)]).ids
            )
            if traits.is_limited:
                domain &= Domain.OR(
                    Domain("dimension", "=", name) & Domain("res_id", "in", self._own_ids(model))
                    for name, model in traits.relations.items()
                    if model in PEOPLE
                )
            own.append(domain)
        return Domain.OR(own)

    def _own_ids(self, model: str) -> list[int]:
        # Configuration: which employee the viewer is.
        people = self.env[model].sudo().with_context(active_test=False)
        return list(people.search([(PEOPLE[model], "=", self.env.uid)]).ids)

    @api.depends("indicator_id", "dimension", "res_id")
    @api.depends_context("uid", "allowed_company_ids")
    def _compute_is_visible(self) -> None:
        # The record rule asks this, so it cannot be subject to that rule.
        targets = self.sudo()
        visible = targets.filtered_domain(targets._visible_domain())
        for target in self:
            target.is_visible = target in visible

    def _search_is_visible(self, operator: str, _value: object) -> Any:
        if operator != "in":
            return NotImplemented
        # Configuration: which indicators have targets at all.
        ones = self.sudo()._read_group([], ["indicator_id"], ["id:min"])
        return self.sudo().browse(row[1] for row in ones)._visible_domain()

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        # Odoo would store an empty cell as a target of 0.
        if self.env.context.get("import_file") and any(
            vals.get("value", False) is False for vals in vals_list
        ):
            raise ValidationError(self.env._("The target is empty. Fill it in, or remove the row."))
        return super().create([self._with_record(vals) for vals in vals_list])

    def write(self, vals: ValuesType) -> Literal[True]:
        if not self or "holder" not in vals:
            return super().write(vals)
        for target in self:
            known = {"indicator_id": target.indicator_id.id, "dimension": target.dimension}
            super(OwlboardTarget, target).write(self._with_record({**known, **vals}))
        return True

    def _with_record(self, vals: ValuesType) -> ValuesType:
        """A name in `holder` gives `res_id`, and means a person unless a dimension is given."""
        values = {key: value for key, value in vals.items() if key != "holder"}
        if "holder" not in vals or vals.get("res_id"):
            return values
        if not vals["holder"]:
            return {**values, "res_id": 0}
        indicator_id = vals.get("indicator_id") or self.env.context.get("default_indicator_id")
        relations = self._traits(self.indicator_id.browse(indicator_id).key).relations
        people = (name for name, model in relations.items() if model in PEOPLE)
        dimension = vals.get("dimension") or next(people, "")
        if dimension not in relations:
            raise ValidationError(self._unknown_dimension(dimension, relations))
        try:
            record = self._record_named(relations[dimension], str(vals["holder"]))
        except ValidationError as error:
            if vals.get("dimension"):
                raise
            raise ValidationError(
                self.env._(
                    "%(fault)s If it is no person, give its dimension, which is one of: %(known)s.",
                    fault=error.args[0],
                    known=", ".join(relations),
                )
            ) from error
        return {**values, "dimension": dimension, "res_id": record.id}

    def _record_named(self, model: str, name: str) -> Any:
        """By whole words in any order, so that "Ann" is never taken for Joanna."""
        records, wanted = self.env[model], _words(name)
        domain = Domain.AND(Domain("display_name", "ilike", word) for word in wanted)
        whole = records.search([("display_name", "ilike", name.strip())], limit=_MOST_NEAR)
        near = whole | records.search(domain, limit=_MOST_NEAR) if wanted else records
        found = near.filtered(lambda it: {*wanted} <= {*_words(it.display_name)})
        if model == "res.users" and not found:
            address = name.strip().lower()
            found = records.search(["|", ("login", "=", address), ("email", "=", address)])
        exact = found.filtered(
            lambda it: str(it.display_name).casefold() == name.strip().casefold()
        )
        if len(exact or found) == 1:
            return exact or found
        if found:
            raise ValidationError(self.env._("Several records are named “%s”.", name))
        raise ValidationError(self.env._("No record is named “%s”.", name))

    def _unknown_dimension(self, dimension: object, relations: dict[str, str]) -> str:
        return self.env._(
            "This indicator has no targets by “%(given)s”. It has them by: %(known)s.",
            given=dimension or "",
            known=", ".join(relations),
        )

    @api.constrains("indicator_id", "dimension", "res_id", "value")
    def _check_holder(self) -> None:
        traits, holders = self._traits_by_key(), self._holders()
        for target in self:
            relations = traits[target.indicator_id.key].relations
            if not math.isfinite(target.value):
                raise ValidationError(self.env._("A target must be a finite number."))
            if (target.dimension or target.res_id) and target.dimension not in relations:
                raise ValidationError(self._unknown_dimension(target.dimension, relations))
            if target.dimension and target.id not in holders:
                raise ValidationError(
                    self.env._("A target by “%s” must name a record that exists.", target.dimension)
                )

    @api.constrains("indicator_id", "value")
    def _check_imported_rates(self) -> None:
        if not self.env.context.get("import_file"):
            return
        for target in self.filtered(lambda it: it.value >= _UNLIKELY_RATIO):
            if target.indicator_id.unit == "ratio":
                raise ValidationError(
                    self.env._(
                        "“%s” is a rate. In a file, write 0.5 for 50%%.", target.display_name
                    )
                )

    @api.constrains("indicator_id", "company_id", "dimension", "res_id", "date_from", "date_to")
    def _check_overlaps(self) -> None:
        near = self.search(
            [
                ("indicator_id", "in", self.indicator_id.ids),
                ("date_from", "<=", max(self.mapped("date_to"))),
                ("date_to", ">=", min(self.mapped("date_from"))),
            ],
            order="date_from, id",
        )
        rows = near.grouped(
            lambda it: (it.indicator_id, it.company_id, it.dimension or "", it.res_id)
        )
        for row in rows.values():
            for one, other in pairwise(row):
                if other["date_from"] <= one["date_to"]:
                    names = {"one": one.display_name, "other": other.display_name}
                    raise ValidationError(
                        self.env._("The target “%(other)s” overlaps “%(one)s”.", **names)
                    )
