from odoo import api, fields, models
from odoo.api import Self
from odoo.exceptions import AccessError, UserError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, ormcache

from ..arguments import check_storable

MOST_FAVORITES = 5000
_LARGEST_ID = 2**31 - 1

Entry = dict[str, object]


def _company_id(record: BaseModel) -> int | bool:
    company = record._get_redirect_suggested_company() or record.env["res.company"]
    return (company & record.env.user.company_ids).id or False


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

    _once = models.UniqueIndex("(user_id, res_model, res_id)")

    @api.model
    def set_favorite(self, res_model: str, res_id: int, value: bool = True) -> bool:
        """Stars or unstars a record for the current user, and gives the new state."""
        self.browse().check_access("read")
        if not isinstance(res_model, str) or type(res_id) is not int or abs(res_id) > _LARGEST_ID:
            raise UserError(self.env._("Name the record by its model and its id."))
        check_storable(self.env, res_model)
        if value:
            self._add(res_model, res_id)
        else:
            self._own(Domain("res_model", "=", res_model) & Domain("res_id", "=", res_id)).unlink()
        model = self.env.get(res_model)
        if model is not None and "owlboard_starred" in model._fields:
            model.invalidate_model(["owlboard_starred"])
        change = {"res_model": res_model, "res_id": res_id, "value": bool(value)}
        self.env.user._bus_send("owlboard.favorites", change)
        return bool(value)

    def _add(self, res_model: str, res_id: int) -> None:
        if not self._readable(res_model, [res_id]):
            raise AccessError(self.env._("That record does not exist, or you may not read it."))
        if self.search_count([("user_id", "=", self.env.uid)]) >= MOST_FAVORITES:
            raise UserError(self.env._("You can have %s favorites. Remove one.", MOST_FAVORITES))
        # Of two calls at once, PostgreSQL makes Odoo repeat the later, which then does nothing.
        self.env.cr.execute(
            SQL(
                """INSERT INTO owlboard_favorite (user_id, res_model, res_id, sequence)
                   SELECT %(user)s, %(model)s, %(id)s, COALESCE(min(sequence), 0) - 1
                   FROM owlboard_favorite WHERE user_id = %(user)s
                   ON CONFLICT DO NOTHING""",
                user=self.env.uid,
                model=res_model,
                id=res_id,
            )
        )

    @api.model
    @api.readonly
    def get_favorites(self) -> list[Entry]:
        """The current user's, in their order, less those that they cannot read any more."""
        favorites = self._own()
        entries = {
            name: self._entries(name, [item.res_id for item in same])
            for name, same in favorites.grouped("res_model").items()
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
        return self.search_fetch(mine, ["res_model", "res_id"])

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

    def _entries(self, name: str, ids: list[int]) -> dict[object, Entry]:
        records = self._readable(name, ids)
        if not records:
            return {}
        here = set((self._readable(name, ids, in_any_company=False) or records.browse()).ids)
        shared = {
            "res_model": name,
            "model_label": self.env["ir.model"]._get(name).name,
            "app_id": self._app_of(name),
        }
        active = records._active_name
        try:
            return {
                record.id: {
                    **shared,
                    "res_id": record.id,
                    "name": record.display_name or self.env._("Unnamed"),
                    "archived": bool(active and not record[active]),
                    "company_id": record.id not in here and _company_id(record),
                }
                for record in records
            }
        except AccessError:  # the name is made of something that the user may not read
            return {}

    @ormcache("name", "self.env.user._get_group_ids()")
    def _app_of(self, name: str) -> int | None:
        return self.env["ir.ui.menu"]._get_best_backend_root_menu_id_for_model(name)

    @api.model
    def _remove_dead(self) -> None:
        """For the cron. A record that has only become unreadable keeps its star."""
        for name, favorites in self._read_group([], ["res_model"], ["id:recordset"]):
            if name in self.env:
                alive = set(self.env[name].browse(favorites.mapped("res_id")).exists().ids)
                favorites.filtered_domain([("res_id", "not in", list(alive))]).unlink()
            elif not self.env["ir.model"]._get_id(name):
                favorites.unlink()
