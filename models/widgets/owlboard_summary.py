from typing import Any

from odoo import api, models
from odoo.exceptions import AccessError, UserError
from odoo.fields import Command

from ...engine import QueryError, readable_model
from .summaries import Json, summaries
from .summary_options import summary_options

MOST_REQUESTS = 50
MOST_RECORDS = 2000


class OwlboardSummary(models.AbstractModel):
    _name = "owlboard.summary"
    _description = "Owlboard Line Summaries"

    @api.model
    @api.readonly
    def summarize(self, requests: list[Json]) -> list[Json]:
        """For each `{model, options, ids}`, the summaries by id, or an error.

        With `changes`, as a form would save them, it is of the one record as edited, under id 0
        if that is new. `order` may then list the ids of its lines, virtual ones too, as shown.
        """
        if not self.env.user._is_internal():
            raise AccessError(self.env._("Only internal users can see summaries."))
        if not isinstance(requests, list) or len(requests) > MOST_REQUESTS:
            raise UserError(self.env._("Give at most %s requests, as a list.", MOST_REQUESTS))
        return [self._answer(request) for request in requests]

    def _answer(self, request: Any) -> Json:
        match request:
            case {"model": str(name), "options": dict(options), "ids": list(ids)} if len(
                ids
            ) <= MOST_RECORDS and all(type(item) is int and abs(item) < 2**31 for item in ids):
                pass
            case _:
                raise UserError(
                    self.env._("A request has a model, options and at most %s ids.", MOST_RECORDS)
                )
        order = request.get("order", [])
        if not isinstance(order, list) or not all(isinstance(item, int | str) for item in order):
            raise UserError(self.env._("A request's order is a list of ids."))
        try:
            model = readable_model(self.env(su=False), name)
            checked = summary_options(model, options)
            records = model.with_context(active_test=False).search([("id", "in", ids)], order="id")
            records = records.with_env(model.env)
            if isinstance(changes := request.get("changes"), dict):
                records = self._as_edited(records[:1], changes)
            found = zip(records, summaries(records, checked, order), strict=True)
            return {"summaries": {record._origin.id or 0: summary for record, summary in found}}
        except QueryError as error:
            return {"error": error.text(self.env)}
        except (UserError, ValueError, TypeError, KeyError) as error:
            return {"error": str(error)}

    def _as_edited(self, record: models.BaseModel, changes: Json) -> models.BaseModel:
        """It shows no more than an onchange would, and asks for the same right."""
        record.check_access("write" if record else "create")
        edited = record.new(changes, origin=record or None)
        with self.env.protecting(_given(edited, changes)):
            edited.modified(list(changes))
        return edited


def _given(records: models.BaseModel, changes: Json) -> list[tuple[list[Any], models.BaseModel]]:
    """The fields that the form has values for, which computing them again would overwrite."""
    fields = [records._fields[name] for name in changes]
    together = records.pool.field_computed
    given = [([it for field in fields for it in together.get(field, [field])], records)]
    for field in fields:
        if field.type == "one2many":
            of_lines: Json = {}
            for command in changes[field.name] or ():
                match command:
                    case [Command.CREATE | Command.UPDATE, _, dict(values)]:
                        of_lines |= values
            given += _given(records[field.name], of_lines)
    return given
