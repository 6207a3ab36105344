from typing import Any

from odoo import api, models
from odoo.exceptions import AccessError, UserError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL

from ...engine import (
    QueryError,
    hides_field_by_record,
    readable_field,
    readable_model,
    records_called,
    unmasked_records,
    without_masked_matches,
)
from ..arguments import reading_search

FIRST_RECORDS = 5
MOST_GROUPS = 500

Json = dict[str, Any]


class OwlboardM2mGroups(models.AbstractModel):
    _name = "owlboard.m2m.groups"
    _description = "Owlboard Groups View"

    @api.model
    @api.readonly
    def read_page(
        self,
        model_name: str,
        field_name: str,
        domain: list[Any],
        offset: int = 0,
        limit: int = 40,
        color_field: str | None = None,
    ) -> Json:
        """A page of the related records that the search's records have, and those with none."""
        if not self.env.user._is_internal():
            raise AccessError(self.env._("Only internal users can use this view."))
        if {type(offset), type(limit)} != {int} or not (0 <= offset < 2**31 and limit > 0):
            raise UserError(self.env._("The offset and the limit must be whole numbers."))
        try:
            model = readable_model(self.sudo(False).env, str(model_name))
            field: Any = readable_field(model, str(field_name))
            if field.type != "many2many" or not field.store:
                raise UserError(self.env._("“%s” is not a stored many2many.", field.name))
            comodel: Any = readable_model(model.env, field.comodel_name)
            comodel = comodel.with_context(active_test=False)
        except QueryError as error:
            kind: Any = AccessError if error.code == "access" else UserError
            raise kind(error.text(self.env)) from error
        with reading_search(self.env):
            search = without_masked_matches(model, Domain(domain))
            if hides_field_by_record(model, field.name):
                search &= unmasked_records(model)
            in_use = self._in_use(model, field, search)
            related = comodel.search(in_use, offset=offset, limit=min(limit, MOST_GROUPS))
        groups = {item.id: found for item, found in self._first(model, field, search, related)}
        none = search & Domain(field.name, "not any", [])
        if not offset and (count := model.search_count(none)):
            groups[False] = (count, model.search(none, limit=FIRST_RECORDS).ids)
        shown = model.browse({key for _count, ids in groups.values() for key in ids})
        names, titles = _named(shown, color_field), _named(related, color_field)
        return {
            "called": records_called(model, search),
            "total": comodel.search_count(in_use),
            "image": next(
                (it for it in ("avatar_128", "image_128") if it in comodel._fields), None
            ),
            "groups": [
                {
                    **titles.get(key, {"id": False}),
                    "count": count,
                    "records": [names[it] for it in ids],
                }
                for key, (count, ids) in groups.items()
            ],
        }

    def _in_use(self, model: BaseModel, field: Any, search: Domain) -> Domain:
        records = model._search(search)
        if records.is_empty():
            return Domain.FALSE
        linked = SQL(
            "(SELECT %s FROM %s WHERE %s IN %s)",
            *map(SQL.identifier, (field.column2, field.relation, field.column1)),
            records.subselect(),
            to_flush=field,
        )
        return Domain("id", "in", linked)

    def _first(
        self, model: BaseModel, field: Any, search: Domain, related: BaseModel
    ) -> list[tuple[BaseModel, tuple[int, list[int]]]]:
        """For each related record, how many records it has and the first, in one statement."""
        if not related:
            return []
        query = model._search(search, order=model._order)
        order, query.order = query.order, None
        alias = query.make_alias(query.table, "owlboard_link")
        own, other = (SQL.identifier(alias, name) for name in (field.column1, field.column2))
        record_id = SQL.identifier(query.table, "id")
        query.add_join("JOIN", alias, field.relation, SQL("%s = %s", own, record_id))
        query.add_where(SQL("%s IN %s", other, tuple(related.ids), to_flush=field))
        ranked = query.select(
            SQL("%s AS key, %s AS id", other, record_id),
            SQL("count(*) OVER (PARTITION BY %s) AS size", other),
            SQL("row_number() OVER (PARTITION BY %s ORDER BY %s) AS place", other, order),
        )
        rows = self.env.execute_query(
            SQL(
                "SELECT key, max(size), array_agg(id ORDER BY place) FROM (%s) ranked "
                "WHERE place <= %s GROUP BY key",
                ranked,
                FIRST_RECORDS,
            )
        )
        found = {key: (size, ids) for key, size, ids in rows}
        return [(item, found.get(item.id, (0, []))) for item in related]


def _named(records: BaseModel, color_field: str | None) -> dict[object, Json]:
    color = records._fields.get(str(color_field))
    is_shown = color and color.type == "integer" and records._has_field_access(color, "read")
    return {
        item.id: {
            "id": item.id,
            "name": item.display_name or item.env._("Unnamed"),
            "color": item[str(color_field)] if is_shown else 0,
        }
        for item in records
    }
