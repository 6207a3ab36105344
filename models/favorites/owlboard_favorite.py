import json
from typing import Any

from odoo import api, fields, models
from odoo.api import Self
from odoo.exceptions import AccessError, UserError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, ormcache

from ..arguments import check_storable
from .merges import watch_merges
from .places import LARGEST_ID, Places
from .starred import Starred
from .wording import detail_of, kind_of, list_name_of

MOST_FAVORITES = 5000
_UNSTARRED_MODELS = "owlboard.favorite.unstarred_models"

Entry = dict[str, object]


def _company_id(record: BaseModel) -> int | bool:
    company = record._get_redirect_suggested_company() or record.env["res.company"]
    return (company & record.env.user.company_ids).id or False


def _announce(user: Any, res_model: str, res_id: int, value: bool) -> None:
    user._bus_send("owlboard.favorites", {"res_model": res_model, "res_id": res_id, "value": value})


class OwlboardFavorite(models.Model):
    """Nobody has the right to create or write one: the methods below do, for their caller."""

    _name = "owlboard.favorite"
    _description = "Owlboard Favorite"
    _order = "sequence, id"
    _log_access = False

    user_id = fields.Many2one("res.users", required=True, ondelete="cascade")
    # No name is kept, so none can outlive the right to read it.
    res_model = fields.Char("Model", required=True)
    res_id = fields.Integer("Record ID", required=True)
    sequence = fields.Integer()
    # Where it was starred. Without these, it opens at the best guess.
    app_id = fields.Many2one("ir.ui.menu", ondelete="set null")
    action_id = fields.Many2one("ir.actions.act_window", ondelete="set null")
    view_id = fields.Many2one("ir.ui.view", ondelete="set null")
    context = fields.Json()

    _once = models.UniqueIndex("(user_id, res_model, res_id)")
    _by_record = models.Index("(res_model, res_id)")

    def _register_hook(self) -> None:  # pylint: disable=missing-return
        super()._register_hook()
        watch_merges(self)

    @api.model
    def set_favorite(
        self, res_model: str, res_id: int, value: bool = True, place: object = None
    ) -> bool:
        """Stars or unstars a record for the current user, and gives the new state."""
        self.browse().check_access("read")
        if not isinstance(res_model, str) or type(res_id) is not int or abs(res_id) > LARGEST_ID:
            raise UserError(self.env._("Name the record by its model and its id."))
        check_storable(self.env, res_model)
        if value:
            self._add(res_model, res_id, place)
        else:
            self._own(Domain("res_model", "=", res_model) & Domain("res_id", "=", res_id)).unlink()
        self._forget_stars(res_model)
        _announce(self.env.user, res_model, res_id, bool(value))
        return bool(value)

    def _forget_stars(self, res_model: str) -> None:
        self.env.cr.precommit.data.pop(_UNSTARRED_MODELS, None)
        model = self.env.get(res_model)
        if model is not None and "owlboard_starred" in model._fields:
            model.invalidate_model(["owlboard_starred"])

    def _add(self, res_model: str, res_id: int, given_place: object) -> None:
        record = self._readable(res_model, [res_id])
        if not record:
            raise AccessError(self.env._("That record does not exist, or you may not read it."))
        if self.search_count([("user_id", "=", self.env.uid)]) >= MOST_FAVORITES:
            raise UserError(self.env._("You can have %s favorites. Remove one.", MOST_FAVORITES))
        place = Places(Starred(record)).to_remember(record, given_place or {})
        # Of two calls at once, PostgreSQL makes Odoo repeat the later, which then does nothing.
        self.env.cr.execute(
            SQL(
                """INSERT INTO owlboard_favorite
                       (user_id, res_model, res_id, sequence, app_id, action_id, view_id, context)
                   SELECT %(user)s, %(model)s, %(id)s, COALESCE(min(sequence), 0) - 1,
                       %(app)s, %(action)s, %(view)s, %(context)s::jsonb
                   FROM owlboard_favorite WHERE user_id = %(user)s
                   ON CONFLICT DO NOTHING""",
                user=self.env.uid,
                model=res_model,
                id=res_id,
                app=place.app_id,
                action=place.action_id,
                view=place.view_id,
                context=json.dumps(place.context) if place.context else None,
            )
        )

    @api.model
    @api.readonly
    def get_favorites(self) -> list[Entry]:
        """The current user's, in their order, less those that they cannot read any more."""
        favorites = self._own()
        entries = {
            name: same._entries(name) for name, same in favorites.grouped("res_model").items()
        }
        found = (entries[item.res_model].get(item.res_id) for item in favorites)
        return [entry for entry in found if entry]

    @api.model
    def reorder(self, records: list[list[object]]) -> None:
        """Puts these favorites, each a model and an id, first and in this order."""
        if not isinstance(records, list) or not all(isinstance(it, list) for it in records):
            raise UserError(self.env._("Give the favorites as a list of models and ids."))
        places = {repr(record): place for place, record in enumerate(records)}
        favorites = self._own().sorted(
            lambda item: places.get(repr([item.res_model, item.res_id]), len(records))
        )
        self.env.cr.execute(
            SQL(
                """UPDATE owlboard_favorite favorite SET sequence = place
                   FROM unnest(%s::integer[]) WITH ORDINALITY AS ordered(id, place)
                   WHERE favorite.id = ordered.id AND sequence != place""",
                favorites.ids,
            )
        )
        self.invalidate_model(["sequence"])
        self.env.user._bus_send("owlboard.favorites", {})

    def _own(self, domain: Domain = Domain.TRUE) -> Self:
        mine = Domain("user_id", "=", self.env.uid) & domain
        return self.search_fetch(mine)

    @api.model
    def _ids_by_model(self) -> dict[str, list[int]]:
        query = SQL(
            "SELECT res_model, array_agg(res_id) FROM owlboard_favorite "
            "WHERE user_id = %s GROUP BY res_model",
            self.env.uid,
        )
        return dict(self.env.execute_query(query))

    def _readable(self, name: str, ids: list[int], in_any_company: bool = True) -> BaseModel | None:
        model = self.env.get(name)
        if model is None or model._abstract or model._transient:
            return None
        model = model.sudo(False).with_context(active_test=False)
        if in_any_company:
            companies = (self.env.company | self.env.user.company_ids).filtered("active")
            model = model.with_context(allowed_company_ids=companies.ids)
        return model.search([("id", "in", ids)], order="id") if model.has_access("read") else None

    def _entries(self, name: str) -> dict[object, Entry]:
        favorites = {item.res_id: item for item in self}
        ids = list(favorites)
        records = self._readable(name, ids)
        if not records:
            return {}
        here = set((self._readable(name, ids, in_any_company=False) or records.browse()).ids)
        label = self.env["ir.model"]._get(name).name
        starred = Starred(records)
        places = Places(starred)
        active = records._active_name
        try:
            found = {record: places.of(record, favorites[record.id]) for record in records}
            return {
                record.id: {
                    "res_model": name,
                    "res_id": record.id,
                    "name": record.display_name or self.env._("Unnamed"),
                    "model_label": label,
                    "kind": kind_of(starred, record) or label,
                    "detail": detail_of(starred, record),
                    "archived": bool(active and not record[active]),
                    "company_id": record.id not in here and _company_id(record),
                    "list_name": list_name_of(starred, record, place),
                    **place._asdict(),
                }
                for record, place in found.items()
            }
        except AccessError:  # the name is made of something that the user may not read
            return {}

    @ormcache("name", "self.env.user._get_group_ids()")
    def _app_of(self, name: str) -> int | None:
        return self.env["ir.ui.menu"]._get_best_backend_root_menu_id_for_model(name)

    @api.model
    def _follow_merge(self, merged: BaseModel, kept: BaseModel) -> None:
        """Everybody's stars on the merged records become one star each on the one that is kept."""
        name = kept._name
        # CRM merges leads by the hundred as it assigns them: if nobody stars any, ask only once.
        if name in self.env.cr.precommit.data.get(_UNSTARRED_MODELS, ()):
            return
        # Other users' rows, of which the caller learns nothing.
        favorites = self.sudo()
        of_model = Domain("res_model", "=", name)
        if not favorites.search_count(of_model, limit=1):
            self.env.cr.precommit.data.setdefault(_UNSTARRED_MODELS, set()).add(name)
            return
        stars = favorites.search_fetch(of_model & Domain("res_id", "in", [*merged.ids, kept.id]))
        for user, own in stars.grouped("user_id").items():
            moved = own.filtered(lambda item: item.res_id != kept.id)
            for item in moved:
                _announce(user, name, item.res_id, False)
            _announce(user, name, kept.id, True)
            remaining = (own - moved) or moved[0]
            (own - remaining).unlink()
            remaining.res_id = kept.id
        favorites.flush_model()  # stars are also read in SQL
        self._forget_stars(name)

    @api.model
    def _remove_dead(self) -> None:
        """For the cron. A record that has only become unreadable keeps its star."""
        for name, favorites in self._read_group([], ["res_model"], ["id:recordset"]):
            if name in self.env:
                alive = set(self.env[name].browse(favorites.mapped("res_id")).exists().ids)
                favorites.filtered_domain([("res_id", "not in", list(alive))]).unlink()
            elif not self.env["ir.model"]._get_id(name):
                favorites.unlink()
