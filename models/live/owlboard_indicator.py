from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType


class OwlboardIndicator(models.Model):
    _inherit = "owlboard.indicator"

    @contextmanager
    def _changing_sources(self, matters: bool) -> Iterator[None]:
        # While addons load, all tiles are gone through once at the end.
        matters = matters and not self.env.context.get("owlboard_checks_later")
        with self.env["owlboard.live"]._changing_watched_models(matters):
            yield
            if matters:
                self._renew_sources()

    def _renew_sources(self) -> None:
        tiles = self.env["owlboard.tile"]._with_indicators()
        self.env.add_to_compute(tiles._fields["source_models"], tiles)

    @api.model
    def _follow_files(self) -> None:
        with self._changing_sources(True):
            return super()._follow_files()

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        with self._changing_sources(bool(vals_list)):
            return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        with self._changing_sources(bool(self and vals.keys() & {"definition", "is_suspended"})):
            return super().write(vals)
