from collections.abc import Collection
from pathlib import Path

from odoo import api, fields, models
from odoo.tools import SQL

from .owlboard_board_reader import Document

PRESETS = Path(__file__).parents[2] / "owlboard" / "boards"
_TRANSLATED = {"fr": "fr_FR", "es": "es_ES"}


class OwlboardPreset(models.Model):
    """A preset that has been installed. It outlives its board, which is thus never made twice."""

    _name = "owlboard.preset"
    _description = "Installed Owlboard Preset"

    name = fields.Char(required=True)
    board_id = fields.Many2one("owlboard.board", ondelete="set null")
    suspended = fields.Boolean(help="The board was archived because its app was uninstalled.")

    _name_unique = models.Constraint("UNIQUE (name)", "A preset is installed only once.")

    def _register_hook(self) -> None:
        super()._register_hook()
        # The one place that runs after any app's installation. It also runs on every other
        # load of the registry, which must not write.
        if self.pool.updated_modules and not self.pool.ready:
            self._install_available()

    @api.model
    def _documents(self) -> dict[str, Document]:
        reader = self.env["owlboard.board.reader"]
        paths = sorted(PRESETS.glob("*.json"))
        return {path.stem: reader._parse(path.read_text(encoding="utf-8")) for path in paths}

    @api.model
    def _install_available(self) -> None:
        known = {preset.name: preset for preset in self.search([])}
        for name, document in self._documents().items():
            if self.env["owlboard.board.reader"]._missing_modules(document):
                continue
            if name not in known:
                self._install(name, document)
            elif known[name].suspended:
                known[name]._resume(document)
        self._spread_names()

    @api.model
    def _spread_names(self) -> None:
        """Odoo reads `es.po` for `es_MX`, but has no such fallback for a record's name."""
        self.env.flush_all()
        boards = SQL("SELECT board_id FROM owlboard_preset")
        for code, _name in self.env["res.lang"].get_installed():
            if main := _TRANSLATED.get(code.partition("_")[0]):
                for table, column in (("owlboard_board", "id"), ("owlboard_tile", "board_id")):
                    self.env.cr.execute(
                        SQL(
                            """UPDATE %s SET name = jsonb_build_object(%s, name -> %s) || name
                            WHERE name ? %s AND %s IN (%s)""",
                            *(
                                SQL.identifier(table),
                                code,
                                main,
                                main,
                                SQL.identifier(column),
                                boards,
                            ),
                        )
                    )
        self.env.invalidate_all()

    @api.model
    def _install(self, name: str, document: Document) -> None:
        board = self.env["owlboard.board.reader"]._create_board(document)
        board.user_id = False
        self.create({"name": name, "board_id": board.id})
        self.env["ir.model.data"]._update_xmlids(
            [{"xml_id": f"web_owlboard.board_{name}", "record": board, "noupdate": True}]
        )

    @api.model
    def _suspend(self, removed_modules: Collection[str]) -> None:
        """Archives the boards that need one of these modules, keeping users' changes to them."""
        reader = self.env["owlboard.board.reader"]
        names = [
            name
            for name, document in self._documents().items()
            if any(item in removed_modules for item in reader._list(document, "modules", str))
        ]
        presets = self.search([("name", "in", names), ("board_id.active", "=", True)])
        presets.suspended = True
        presets.board_id.active = False

    def _resume(self, document: Document) -> None:
        board = self.board_id
        if board and not board.user_id and not board.group_ids:  # its groups left with the app
            board.group_ids = self.env["owlboard.board.reader"]._groups(document)
        board.active = True
        self.suspended = False
