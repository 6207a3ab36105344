from typing import Any

from odoo import api, models

from ..addon_files import OWN

# The preset that is made when its setting is first chosen.
CONTACT = "contact"
_CHOSEN = "owlboard_contact_page"


class OwlboardPreset(models.Model):
    _inherit = "owlboard.preset"

    @api.model
    def _external_ids(self) -> list[str]:
        """Those that presets' boards have, or will have once their apps are installed."""
        names = (name.rpartition(".") for name in self._documents())
        return [f"{addon or OWN}.board_{stem}" for addon, _dot, stem in names]

    @api.model
    def _install_available(self) -> Any:
        done = super()._install_available()
        placements = self.env["owlboard.placement"].search([("active", "=", True)])
        placements._find_boards()
        for placement in placements.filtered(lambda it: not it.board_id):
            placement._check_board_ref()
        # Presets get their names in a way that no `write` tells of.
        placements._follow()
        return done

    def _take(self, name: str, document: Any) -> Any:
        if name != CONTACT:
            return super()._take(name, document)
        if not (self or self.env.context.get(_CHOSEN)):
            return None
        # Its groups come with their apps, as its tiles do.
        names = [it for it in document["groups"] if self.env.ref(it, raise_if_not_found=False)]
        document, tiles = {**document, "groups": names}, self.board_id.tile_ids
        taken = super()._take(name, document)
        if self.board_id.group_ids and self.board_id.tile_ids - tiles:
            self.board_id.group_ids |= self.env["owlboard.board.reader"]._groups(document)
        return taken

    @api.model
    def _can_have_contact_page(self) -> bool:
        document = self._documents()[CONTACT]
        return not self.env["owlboard.board.reader"]._missing_modules(document)

    @api.model
    def _contact_pages(self) -> Any:
        board = self.search([("name", "=", CONTACT)]).board_id.filtered("active")
        return board._placements().filtered(
            lambda it: it.kind == "page" and it.model_id.model == "res.partner"
        )

    @api.model
    def _show_contact_page(self) -> None:
        preset = self.search([("name", "=", CONTACT)])
        if not preset.board_id:
            preset.unlink()  # users have deleted its board, and now ask for it again
            self.browse().with_context(**{_CHOSEN: True})._take(CONTACT, self._documents()[CONTACT])
            self._spread_names()
        board = self.search([("name", "=", CONTACT)]).board_id
        board.active = True
        if board and not self._contact_pages():
            model = self.env["ir.model"]._get_id("res.partner")
            self.env["owlboard.placement"].create(
                {"kind": "page", "board_id": board.id, "model_id": model}
            )

    @api.model
    def _hide_contact_page(self) -> None:
        """The board is kept with what users have made of it, but out of the way."""
        pages = self._contact_pages()
        board = pages.board_id
        pages._take_away()
        if not board._placements():
            board.active = False
