from odoo import api, fields, models

from .settings import CueCounter, CueRule, CueSettings


class OwlboardCueLine(models.AbstractModel):
    _name = "owlboard.cue.line"
    _inherit = ["owlboard.cue.part"]
    _description = "Line of a Cue Configuration"

    config_id = fields.Many2one(
        "owlboard.cue.config", required=True, ondelete="cascade", index=True
    )
    res_model = fields.Selection(related="config_id.res_model")
    sequence = fields.Integer(default=10)
    name = fields.Char("Label", required=True, translate=True)
    domain = fields.Char("Condition", default="[]")

    def _check_line(self, settings: CueSettings) -> None:
        self.sudo(False)._refuse_problems(self.res_model, settings)


class OwlboardCueRule(models.Model):
    _name = "owlboard.cue.rule"
    _inherit = ["owlboard.cue.line"]
    _description = "Kanban Cue Rule"
    _order = "sequence, id"

    color = fields.Selection(
        [
            ("purple", "Purple"),
            ("teal", "Teal"),
            ("pink", "Pink"),
            ("yellow", "Yellow"),
            ("brown", "Brown"),
            ("green", "Green"),
            ("red", "Red"),
            ("orange", "Orange"),
            ("blue", "Blue"),
            ("grey", "Grey"),
        ],
        required=True,
        default="purple",
    )
    is_fallback = fields.Boolean(
        "Unless Urgent",
        help="Overdue, due soon and waiting messages then come first. It suits a stage's color.",
    )

    @api.constrains("domain", "config_id")
    def _check_domain(self) -> None:
        for rule in self:
            rule._check_line(CueSettings(rules=(rule._as_rule(),)))

    def _as_rule(self) -> CueRule:
        key = f"rule_{self.id}"
        return CueRule(key, self["name"], str(self.color), self["domain"] or "", self.is_fallback)


class OwlboardCueCounter(models.Model):
    _name = "owlboard.cue.counter"
    _inherit = ["owlboard.cue.line"]
    _description = "Kanban Cue Counter"
    _order = "sequence, id"

    field_name = fields.Char("Counted", required=True)
    comodel = fields.Char(compute="_compute_comodel")
    icon = fields.Selection(
        [
            ("fa-list-ul", "List"),
            ("fa-file-text-o", "Document"),
            ("fa-user-o", "Person"),
            ("fa-calendar", "Calendar"),
            ("fa-shopping-cart", "Cart"),
            ("fa-tag", "Tag"),
            ("fa-link", "Link"),
            ("fa-exclamation-triangle", "Warning"),
        ],
        required=True,
        default="fa-list-ul",
    )

    @api.depends("field_name", "config_id.res_model")
    def _compute_comodel(self) -> None:
        for counter in self:
            model = self.pool.get(counter["res_model"] or "")
            field = model._fields.get(str(counter.field_name)) if model else None
            counter.comodel = (field and field.comodel_name) or False

    @api.constrains("domain", "field_name", "config_id")
    def _check_domain(self) -> None:
        for counter in self:
            counter._check_line(CueSettings(counters=(counter._as_counter(),)))

    def _as_counter(self) -> CueCounter:
        return CueCounter(self["name"], str(self.field_name), self["domain"] or "", str(self.icon))
