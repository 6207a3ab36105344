import logging
from collections.abc import Iterable
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.fields import Domain
from odoo.models import BaseModel

from ..guest import added_fields
from ..guest.xml_rpc import for_protocol
from .chips import worded
from .conditions import IN_CUES, Conditions
from .metrics import Cards, metrics_of
from .settings import CueSettings
from .states import coloured, search_values, states_of

_logger = logging.getLogger(__name__)

MOST_RECORDS_IN_PYTHON = 10_000


def _changes(model: BaseModel) -> list[str]:
    """Each request works cues out anew. These keep them current within a transaction."""
    paths = ("write_date", "message_ids", "activity_ids.active", "activity_ids.date_deadline")
    names = model._fields.keys() if not model._abstract else ()
    return [path for path in paths if path.partition(".")[0] in names]


class _Card(added_fields.OnRequest, fields.Json):
    """Without the deep copies that guard a stored value: they cost as much as the cues do."""

    def convert_to_cache(self, value: Any, record: BaseModel, validate: bool = True) -> Any:
        return value or None

    def convert_to_record(self, value: Any, record: BaseModel) -> Any:
        return dict(value) if value else False

    def convert_to_read(self, value: Any, record: BaseModel, use_display_name: bool = True) -> Any:
        return for_protocol(value)


class OwlboardCueCarrier(models.AbstractModel):
    """Shared by `mail.thread` and the public mixin, so that a model can list those in any order."""

    _name = "owlboard.cue.carrier"
    _description = "Owlboard Cue Carrier"

    owlboard_cues = _Card(
        "Kanban Cue Details",
        compute="_compute_owlboard_cues",
        groups="base.group_user",
    )
    owlboard_cue = added_fields.Char(
        "Cue",
        compute="_compute_owlboard_cues",
        search="_search_owlboard_cue",
        groups="base.group_user",
    )

    @api.model
    def _owlboard_cue_settings(self) -> CueSettings | None:
        """What applies until a manager sets the model up. None leaves cues off."""
        return None

    def _owlboard_metrics(self) -> Cards:
        """The metrics of these records, by id. Override it to add or change some."""
        settings = self.env["owlboard.cues"]._settings(self._name) or CueSettings()
        return metrics_of(Conditions(self, settings), self.ids)

    @api.depends(_changes)
    @api.depends_context("uid", "tz", "lang", "allowed_company_ids")
    def _compute_owlboard_cues(self) -> None:
        cards = self._origin._owlboard_cards()
        for record in self:
            card = cards.get(record._origin.id or 0)
            record.owlboard_cues = card or False
            record.owlboard_cue = card["cue"] if card else False

    def _owlboard_cards(self) -> Cards:
        settings = self and self.env["owlboard.cues"]._settings(self._name)
        if not settings:
            return {}
        self.env.flush_all()  # or a rollback to the savepoint would take pending writes with it
        try:
            with self.env.cr.savepoint(flush=False):
                states = states_of(self.env, settings)
                cards = self.sudo(False)._owlboard_metrics()
                return {
                    key: worded(self.env, coloured(card, states), settings.due_soon_days)
                    for key, card in cards.items()
                }
        except Exception:
            # A card without its cues is better than a view that does not load.
            _logger.exception("Cannot work out the cues of %s", self._name)
            return {}

    @api.model
    def _owlboard_counts_in_python(self) -> bool:
        """Only Python knows what an override makes of a record, and it cannot read millions."""
        if type(self)._owlboard_metrics is OwlboardCueCarrier._owlboard_metrics:
            return False
        everything = self.with_context(active_test=False)
        most = MOST_RECORDS_IN_PYTHON
        return everything.search_count([], limit=most + 1) <= most

    def _search_owlboard_cue(self, operator: str, value: Iterable[object]) -> Domain:
        if operator not in ("in", "ilike"):
            return NotImplemented
        if self.env.context.get(IN_CUES):
            raise UserError(self.env._("A cue cannot depend on cues."))
        model = self.sudo(False)
        settings = self.env["owlboard.cues"]._settings(self._name)
        if not settings:
            return Domain(operator == "in" and not all(value))
        states = states_of(self.env, settings)
        if operator == "in":
            keys = [key or False for key in value]
        else:
            keys = [it.key for it in states if str(value).lower() in f"{it.key} {it.label}".lower()]
        if model._owlboard_counts_in_python():
            # Python cannot be asked for a domain, so every record is looked at.
            records = model.with_context(active_test=False).search([])  # pylint: disable=no-search-all
            cards = records._owlboard_cards()
            found = [key for key, it in cards.items() if search_values(it, states) & {*keys}]
            return Domain("id", "in", found)
        return Conditions(model, settings).showing(states, keys)
