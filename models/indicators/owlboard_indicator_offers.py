from typing import Any

from odoo import api, models
from odoo.api import SUPERUSER_ID
from odoo.exceptions import UserError
from odoo.fields import Domain

from ...engine import Viewer
from ..arguments import check_storable
from .ask.question import answer
from .files import Json, dimensions
from .offers import offer, readable_keys, usual_field

MOST_CHARACTERS = 300


class OwlboardIndicator(models.Model):
    _inherit = "owlboard.indicator"

    @api.model
    @api.readonly
    def get_offers(self, key: str | None = None) -> list[Json]:
        """The indicators that the current user can compute, each with its dimensions.

        With `key`, that one alone, even if it is archived.
        """
        check_storable(self.env, key)

        def offers(viewer: Viewer) -> list[Json]:
            library, records = self._library(), self._in_use(key and str(key))
            return [
                offer(viewer, library, found)
                | {name: records[found][name] or "" for name in ("synonyms", "app")}
                for found in readable_keys(viewer, library, list(records))
            ]

        return self._as_viewer(offers)

    @api.model
    @api.readonly
    def get_words(self) -> list[str]:
        """The names and synonyms by which the command palette tells a question from a command."""
        records = self._as_viewer(lambda _viewer: self._in_use()).values()
        texts = (f"{record.name},{record.synonyms or ''}" for record in records)
        return sorted({word.strip() for text in texts for word in text.split(",")} - {""})

    @api.model
    @api.readonly
    def get_dimensions(self, model: str) -> Json:
        """For a manager who defines one: the business words, and which of them a model has."""
        self.browse().check_access("write")
        library = self._library()
        sources = [it for it in library.sources() if it.model == model and not it.link]
        viewer = Viewer(self.env(user=SUPERUSER_ID))  # for the schema, and no record
        fields = {key: usual_field(viewer, library, key) for key in dimensions(self.env)}
        return {
            "words": [
                {"name": key, "label": library.dimension_name(key), "relation": it.comodel_name}
                for key, it in fields.items()
                if it and it.comodel_name
            ],
            "names": {key: library.dimension_name(key) for key in fields},
            "usual": dict(sources[0].dimensions) if sources else {},
            "known": {path: key for it in sources[::-1] for key, path in it.dimensions.items()},
        }

    @api.model
    @api.readonly
    def ask(self, text: str, key: str | None = None) -> Json:
        """The query that a question comes to. With `key`, it is taken to be about that one."""
        check_storable(self.env, [text, key])
        if not isinstance(text, str) or len(text) > MOST_CHARACTERS:
            raise UserError(self.env._("A question has at most %s characters.", MOST_CHARACTERS))
        return self._as_viewer(
            lambda viewer: answer(viewer, self._library(), self._in_use(), text, key)
        )

    def _in_use(self, key: str | None = None) -> dict[str, Any]:
        domain = Domain("key", "=", key) if key else Domain("active", "=", True)
        records = self.with_context(active_test=False).search_fetch(
            domain, ["key", "name", "synonyms", "app"]
        )
        return {record.key: record for record in records}

    def _as_viewer(self, work: Any) -> Any:
        return self.env["owlboard.metrics"]._as_viewer(work)
