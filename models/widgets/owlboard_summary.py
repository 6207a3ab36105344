from typing import Any

from odoo import api, models
from odoo.exceptions import AccessError, UserError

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
        if that is new.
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
        try:
            model = readable_model(self.env(su=False), name)
            checked = summary_options(model, options)
            records = model.with_context(active_test=False).search([("id", "in", ids)], order="id")
            records = records.with_env(model.env)
            if isinstance(changes := request.get("changes"), dict):
                records = self._as_edited(records[:1], changes)
            found = zip(records, summaries(records, checked), strict=True)
            return {"summaries": {record._origin.id or 0: summary for record, summary in found}}
        except QueryError as error:
            return {"error": error.text(self.env)}
        except (UserError, ValueError, TypeError, KeyError) as error:
            return {"error": str(error)}

    def _as_edited(self, record: models.BaseModel, changes: Json) -> models.BaseModel:
        """It shows no more than an onchange would, and asks for the same right."""
        record.check_access("write" if record else "create")
        edited = record.new(changes, origin=record or None)
        edited.modified(list(changes))
        return edited
