from odoo import api, fields, models
from odoo.exceptions import ValidationError

MAX_FILTERS = 20


def _is_filter(item: object) -> bool:
    return (
        isinstance(item, dict)
        and item.keys() == {"model", "field"}
        and all(isinstance(name, str) and name for name in item.values())
    )


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    filters = fields.Json(help="The fields that the board offers to filter on.")

    @api.constrains("filters")
    def _check_filters(self) -> None:
        # Only the shape: a filter whose app is gone must not keep the board from being saved.
        for board in self:
            items = board.filters or []
            if not isinstance(items, list) or not all(map(_is_filter, items)):
                raise ValidationError(
                    self.env._("A board's filters must be a list, each with a model and a field.")
                )
            if len(items) > MAX_FILTERS:
                raise ValidationError(self.env._("A board keeps at most %s filters.", MAX_FILTERS))
