"""Filters on the dimensions of indicators, and how they reach plain tiles."""

from odoo.models import BaseModel

from ...engine import FieldPath, Viewer
from ..indicators.library import StoredLibrary, parts_of
from ..indicators.offers import dimension_offers, dimension_path
from .filter_reach import reach, usable_path

# In place of a model, in a filter whose field is a dimension.
DIMENSIONS = "owlboard.indicator"


class Dimensions:
    def __init__(
        self, viewer: Viewer, library: StoredLibrary, targets: list[BaseModel], keys: list[str]
    ) -> None:
        """Takes the models and the indicators of a board."""
        self._viewer, self._library, self._keys = viewer, library, keys
        self._targets = [target._name for target in targets]

    def name_of(self, key: str) -> str | None:
        return self._library.dimension_name(key)

    def offered(self) -> list[dict[str, str]]:
        found = {
            item["name"]: item["label"]
            for key in self._keys
            for item in dimension_offers(self._viewer, self._library, parts_of(self._library, key))
            if not item["type"].startswith("date")  # an age has no values to choose from
        }
        return [
            {"model": DIMENSIONS, "field": name, "label": label, "section": ""}
            for name, label in found.items()
        ]

    def fields_behind(self, names: list[str]) -> set[tuple[str, str]]:
        """Models and fields, which would be offered under the same words again."""
        return {
            (source.model, source.dimensions[name].removesuffix(".commercial_partner_id"))
            for source in self._library.sources()
            for name in names
            if name in source.dimensions
        }

    def path(self, name: str) -> FieldPath | None:
        """One way to it that the viewer can follow, on the board's own models if there is one."""
        sources = sorted(self._library.sources(), key=lambda it: it.model not in self._targets)
        paths = (dimension_path(self._viewer, source, name) for source in sources)
        return next((path for path in paths if path and path.field.name != "id"), None)

    def reach(self, name: str, path: FieldPath, target: BaseModel) -> FieldPath | None:
        """Where indicators tell what a model's fields mean, nothing is guessed."""
        own = [it for it in self._library.sources() if it.model == target._name]
        if not own:
            return reach(path, target)
        paths = (usable_path(target, it.dimensions[name]) for it in own if name in it.dimensions)
        return next(filter(None, paths), None)

    def like(self, model: str, path: FieldPath) -> str | None:
        """The dimension that a model's field stands for, if there is just one."""
        if not self._keys:
            return None
        sources = list(self._library.sources())
        names = {
            name
            for source in sources
            for name, own in source.dimensions.items()
            if (source.model, own) == (model, str(path))
        }
        if not names and all(source.model != model for source in sources):
            own = self.path(str(path))
            if own and own.field.comodel_name and own.field.comodel_name == path.field.comodel_name:
                names = {str(path)}
        return names.pop() if len(names) == 1 else None
