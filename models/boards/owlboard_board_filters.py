from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from ...engine import Viewer
from ..arguments import check_storable
from . import filter_choices as choices
from .filter_dimensions import Dimensions

MAX_FILTERS = 20
MAX_CHOICES = 50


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

    def _definition(self) -> dict[str, object]:
        definition = super()._definition()
        return {**definition, "filters": self.filters or []}

    def keep_filter(self, model: str, field: str, keep: bool) -> None:
        """Adds or removes one filter, and leaves those that others have kept meanwhile."""
        self.ensure_one()
        item = {"model": model, "field": field}
        check_storable(self.env, item)
        others = [kept for kept in self.filters or [] if kept != item]
        self.filters = [*others, item] if keep else others

    @api.model
    @api.readonly
    def offered_filters(
        self, model_names: object, indicator_keys: object = None
    ) -> list[dict[str, str]]:
        """The indicators' dimensions and the models' fields that the current user can filter on."""
        targets = self._filtered_models(model_names)
        return choices.offered(targets, self._dimensions(targets, indicator_keys))

    @api.model
    @api.readonly
    def resolve_filters(
        self, chosen: object, model_names: object, indicator_keys: object = None
    ) -> list[object]:
        """For each `{model, field, values}`, its labels and a domain for each model it reaches."""
        targets = self._filtered_models(model_names)
        if not isinstance(chosen, list) or len(chosen) > MAX_CHOICES:
            raise UserError(self.env._("Give the filters as a list of at most %s.", MAX_CHOICES))
        viewer, dimensions = Viewer(self.env), self._dimensions(targets, indicator_keys)
        return [choices.resolve(viewer, choice, targets, dimensions) for choice in chosen]

    def _dimensions(self, targets: list[models.BaseModel], keys: object) -> Dimensions:
        if not isinstance(keys := keys or [], list):
            raise UserError(self.env._("Give the indicators as a list."))
        library = self.env["owlboard.indicator"]._library()
        return Dimensions(Viewer(self.env), library, targets, list(dict.fromkeys(map(str, keys))))

    def _filtered_models(self, names: object) -> list[models.BaseModel]:
        self.browse().check_access("read")
        if not isinstance(names, list):
            raise UserError(self.env._("Give the models as a list."))
        return choices.readable(Viewer(self.env).env, names)
