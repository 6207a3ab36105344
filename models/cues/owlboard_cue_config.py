from typing import Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType
from odoo.exceptions import ValidationError

from .conditions import Conditions, closing_flags
from .settings import CueSettings

_CHECKED = (
    "res_model",
    "deadline_field",
    "done_domain",
    "lost_domain",
    "closed_domain",
    "subtask_field",
)


class OwlboardCuePart(models.AbstractModel):
    """Any change to a configuration, or to one of its lines, reaches every worker and client."""

    _name = "owlboard.cue.part"
    _description = "Part of a Cue Configuration"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        records = super().create(vals_list)
        self.env["owlboard.cues"]._settings_changed()
        return records

    def write(self, vals: ValuesType) -> Literal[True]:
        result = super().write(vals)
        self.env["owlboard.cues"]._settings_changed()
        return result

    def unlink(self) -> Literal[True]:
        result = super().unlink()
        self.env["owlboard.cues"]._settings_changed()
        return result

    def _refuse_problems(self, model_name: str, settings: CueSettings) -> None:
        if problems := self.env["owlboard.cue.config"]._problems_of(model_name, settings):
            raise ValidationError("\n".join(problems))


class OwlboardCueConfig(models.Model):
    _name = "owlboard.cue.config"
    _inherit = ["owlboard.cue.part"]
    _description = "Kanban Cues"
    _order = "active desc, res_model"
    _rec_name = "res_model"

    # A name, not a link: it outlives its app, and managers need not be able to read `ir.model`.
    res_model = fields.Selection("_selection_models", "Records", required=True)
    active = fields.Boolean(default=True)
    is_offer = fields.Boolean(
        "Ready to Use",
        copy=False,
        readonly=True,
        help="Settings that come with Owlboard, and that no manager has chosen or changed yet.",
    )
    deadline_field = fields.Char("Deadline")
    due_soon_days = fields.Integer("Due Soon", default=2)
    wording = fields.Selection(
        [
            ("done", "Done or cancelled"),
            ("won", "Won or lost"),
            ("confirmed", "Confirmed or cancelled"),
            ("received", "Received or cancelled"),
            ("paid", "Paid or cancelled"),
            ("hired", "Hired or refused"),
        ],
        "Finished Records Are",
        default="done",
        required=True,
    )
    done_domain = fields.Char("Done When", help="Such cards are green. Left empty, none is.")
    lost_domain = fields.Char("Cancelled When", help="Such cards are grey, and never overdue.")
    closed_domain = fields.Char(
        "Never Late When", help="Besides records that are finished, archived or in a folded stage."
    )
    folded_can_be_late = fields.Boolean(
        "Late in Folded Stages", help="Tick it if you fold stages in which work still goes on."
    )
    has_stages = fields.Boolean(compute="_compute_has_stages")
    subtask_field = fields.Char("Subtasks", help="Shown as the number finished, of the total.")
    rule_ids = fields.One2many("owlboard.cue.rule", "config_id", "Rules", copy=True)
    counter_ids = fields.One2many("owlboard.cue.counter", "config_id", "Counters", copy=True)
    problems = fields.Text(compute="_compute_problems")

    _once = models.Constraint("UNIQUE (res_model)", "These records already have cues.")
    _days = models.Constraint(
        "CHECK (due_soon_days BETWEEN 0 AND 365)", "“Due soon” takes 0 to 365 days."
    )

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        # An offer gives way to settings of one's own.
        if names := [vals["res_model"] for vals in vals_list if vals.get("res_model")]:
            self._offers(names).unlink()
        return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        if not self:
            return super().write(vals)
        if name := vals.get("res_model"):
            (self._offers([name]) - self).unlink()
        return super().write({"is_offer": False, **vals})

    @api.model
    def _offers(self, model_names: list[str]) -> Self:
        everything = self.with_context(active_test=False)
        return everything.search([("is_offer", "=", True), ("res_model", "in", model_names)])

    @api.onchange("res_model")
    def _onchange_res_model(self) -> None:
        """New settings start from the offer, and keep nothing that names another model's fields."""
        offer = self._offers([str(self.res_model)])
        names = [name for name in (*_CHECKED, "wording", "due_soon_days") if name != "res_model"]
        defaults = self.default_get(names)
        self.update({name: offer[name] if offer else defaults.get(name, False) for name in names})

    @api.depends("res_model")
    def _compute_has_stages(self) -> None:
        for config in self:
            model = self.env.get(str(config.res_model))
            config.has_stages = model is not None and "fold" in closing_flags(model)

    @api.model
    def _selection_models(self) -> list[tuple[str, str]]:
        cues = self.env["owlboard.cues"]
        # Configuration: the names of models.
        found = (
            self.env["ir.model"].sudo().search_fetch([("model", "in", cues._carriers())], ["name"])
        )
        labels = {name: name for name in cues._configured_names()} | {
            model.model: model.name for model in found
        }
        return sorted(labels.items(), key=lambda item: item[1].casefold())

    @api.depends("res_model")
    def _compute_display_name(self) -> None:
        labels = dict(self._selection_models())
        for config in self:
            config.display_name = labels.get(str(config.res_model), self.env._("New"))

    @api.depends(*_CHECKED)
    def _compute_problems(self) -> None:
        for config in self:
            name = config.res_model
            config.problems = name and "\n".join(self._problems_of(name, config._as_settings()))

    @api.constrains(*_CHECKED)
    def _check_fields(self) -> None:
        for config in self.sudo(False):
            self._refuse_problems(str(config.res_model), config._as_settings(with_lines=False))

    @api.model
    def _problems_of(self, model_name: str, settings: CueSettings) -> list[str]:
        if model_name not in self.env:
            return [self.env._("The app of these records is not installed.")]
        conditions = Conditions(self.env[model_name], settings)
        conditions.subtask_field()
        conditions.counters()
        return conditions.problems

    def _as_settings(self, with_lines: bool = True) -> CueSettings:
        done_label, lost_label = {
            "won": (self.env._("Won"), self.env._("Lost")),
            "confirmed": (self.env._("Confirmed"), ""),
            "received": (self.env._("Received"), ""),
            "paid": (self.env._("Paid"), ""),
            "hired": (self.env._("Hired"), self.env._("Refused")),
        }.get(str(self.wording), ("", ""))
        rules = self.rule_ids.sorted("sequence") if with_lines else ()
        counters = self.counter_ids.sorted("sequence") if with_lines else ()
        return CueSettings(
            deadline_field=self.deadline_field or "",
            due_soon_days=self.due_soon_days,
            done_domain=self.done_domain or "",
            done_label=done_label,
            lost_domain=self.lost_domain or "",
            lost_label=lost_label,
            closed_domain=self.closed_domain or "",
            folded_can_be_late=self.folded_can_be_late,
            subtask_field=self.subtask_field or "",
            rules=tuple(rule._as_rule() for rule in rules),
            counters=tuple(counter._as_counter() for counter in counters),
        )
