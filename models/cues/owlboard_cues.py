from collections.abc import Iterable

from odoo import api, models
from odoo.exceptions import AccessError, MissingError, UserError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.domains import DomainAnd
from odoo.tools import SQL, ormcache

from ...engine import Viewer
from ..arguments import reading_search
from ..live.query_models import models_of_queries
from ..live.signals import note_change
from .conditions import Conditions, closing_flags
from .legend import counted_in_python, counted_in_sql, search_value
from .settings import CueSettings
from .states import Metrics, states_of
from .threads import has_thread

MOST_CARDS = 5000
_LAST_ID = 2**31 - 1
_CACHE = "stable"
_ANNOUNCED = "web_owlboard.cue_models"


class OwlboardCues(models.AbstractModel):
    _name = "owlboard.cues"
    _description = "Owlboard Kanban Cues"

    @api.model
    @api.readonly
    def read_view(
        self,
        model_name: str,
        domain: list[object],
        record_ids: list[int] | None = None,
        chosen: str | None = None,
        *,
        ids: list[int] | None = None,
    ) -> dict[str, object]:
        """The legend over a search, less the cue chosen in it, and the cues of some cards.

        `ids` is another name for `record_ids`, and one that JSON-2 keeps for itself.
        """
        ids = record_ids or ids or []
        if not self.env.user._is_internal():
            raise AccessError(self.env._("Only internal users can see cues."))
        if not isinstance(ids, list) or len(ids) > MOST_CARDS or {*map(type, ids)} - {int}:
            raise UserError(self.env._("Give the cards as a list of at most %s ids.", MOST_CARDS))
        settings = self._settings(str(model_name))
        if not settings:
            return {"legend": [], "cards": {}, "problems": [], "sources": []}
        model = self.env[model_name].sudo(False)
        conditions, states = Conditions(model, settings), states_of(self.env, settings)
        with reading_search(self.env):
            search = self._without_cue_filter(Domain(domain), chosen)
            if model._owlboard_counts_in_python():
                legend = counted_in_python(states, model.search(search)._owlboard_cards().values())
            else:
                active_test = self.env.context.get("active_test", True)
                legend = counted_in_sql(conditions, states, search, active_test)
        # Both note their problems.
        conditions.counters()
        conditions.subtask_field()
        sources = self._sources(model_name)
        return {
            "legend": legend,
            "cards": model.browse(ids)._owlboard_cards(),
            "problems": conditions.problems,
            "sources": sorted(name for name in sources if self.env[name].has_access("read")),
        }

    @api.model
    def mark_answered(
        self, model_name: str, record_id: int, message_id: int, value: bool = True
    ) -> Metrics:
        """Clears "To answer" for everybody, or with false undoes that. Gives the record's cues.

        `message_id` is the `awaited_message_id` that the user saw, so a later one still waits.
        """
        if not self.env.user._is_internal():
            raise AccessError(self.env._("Only internal users can see cues."))
        if any(type(it) is not int or not 0 < it <= _LAST_ID for it in (record_id, message_id)):
            raise UserError(self.env._("Give the record and its message by their ids."))
        if not (self._settings(str(model_name)) and has_thread(self.env[model_name])):
            raise UserError(self.env._("These records have no cues for messages."))
        record = self.env[model_name].sudo(False).browse(record_id)
        if not record.exists():
            raise MissingError(self.env._("This record has been deleted."))
        # Whoever may answer may say that no answer is needed.
        record.check_access("read")
        record.check_access(record._mail_post_access)
        self.env["owlboard.cue.answer"]._mark(model_name, record_id, message_id, bool(value))
        record.invalidate_recordset(["owlboard_cue", "owlboard_cues"])
        self._note_changes([model_name])
        cards: dict[int, Metrics] = record._owlboard_cards()
        return cards.get(record_id, {})

    def _without_cue_filter(self, search: Domain, chosen: str | None) -> Domain:
        parts = list(search.children) if isinstance(search, DomainAnd) else [search]
        filters = [
            Domain("owlboard_cue", "=", it) for it in (search_value(str(chosen)), str(chosen))
        ]
        own = [it for it in filters if chosen and it in parts]
        if own:
            parts.remove(own[0])  # once: a saved search may have the same
        return Domain.AND(parts)

    @api.model
    def _settings(self, model_name: str) -> CueSettings | None:
        return self._settings_by_model().get(model_name)

    @api.model
    def _model_names(self) -> list[str]:
        return sorted(self._settings_by_model())

    @ormcache("self.env.lang", cache=_CACHE)
    def _settings_by_model(self) -> dict[str, CueSettings]:
        # Configuration: everybody's cards follow it, though only managers read it.
        configs = self.env["owlboard.cue.config"].sudo().search([("active", "in", [True, False])])
        settings = {name: self.env[name]._owlboard_cue_settings() for name in self._carriers()}
        for config in configs:
            if config.res_model in settings and not config.is_offer:
                settings[config.res_model] = config._as_settings() if config.active else None
        return {name: found for name, found in settings.items() if found}

    @api.model
    def _carriers(self) -> list[str]:
        carrier = self.pool["owlboard.cue.carrier"]
        return [
            name
            for name, model in self.pool.items()
            if issubclass(model, carrier) and not model._abstract and not model._transient
        ]

    @api.model
    def _configured_names(self) -> list[str]:
        rows = self.env.execute_query(SQL("SELECT res_model FROM owlboard_cue_config"))
        return [name for (name,) in rows]

    @api.model
    def _sources(self, model_name: str) -> set[str]:
        """The models whose changes can change a cue."""
        settings = self._settings(model_name) or CueSettings()
        model: BaseModel = self.env[model_name]
        domains = [settings.done_domain, settings.lost_domain, settings.closed_domain]
        domains += [f"[('stage_id.{flag}', '=', True)]" for flag in closing_flags(model)]
        domains += [rule.domain for rule in settings.rules]
        queries = [{"model": model_name, "domain": domain} for domain in domains]
        queries.append({"model": model_name, "date_field": settings.deadline_field})
        for counter in settings.counters:
            if field := model._fields.get(counter.field):
                queries.append({"model": str(field.comodel_name), "domain": counter.domain})
        return models_of_queries(Viewer(self.env), queries)

    @api.model
    def _note_changes(self, model_names: Iterable[str | None]) -> None:
        """An activity or a message counts as a change to its record, if that has cues."""
        if self.pool.ready:
            for name in set(model_names) & self._settings_by_model().keys():
                note_change(self.env[str(name)])

    @api.model
    def _settings_changed(self) -> None:
        with self.env["owlboard.live"]._changing_watched_models():
            self.pool.clear_cache(_CACHE)
        precommit = self.env.cr.precommit
        if self.pool.ready and _ANNOUNCED not in precommit.data:
            precommit.data[_ANNOUNCED] = True
            precommit.add(self._announce_models)
            # Until then, other threads can fill the cache from what was there before.
            self.env.cr.postcommit.add(lambda: self.pool.clear_cache(_CACHE))

    def _announce_models(self) -> None:
        everyone = self.env.ref("base.group_user")
        self.env["bus.bus"]._sendone(everyone, "owlboard.cues", {"models": self._model_names()})
