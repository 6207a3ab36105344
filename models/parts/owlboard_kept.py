from odoo import api, fields, models
from odoo.tools import SQL

from ..live import touch_log
from .shelf import DatabaseShelf


class OwlboardKept(models.Model):
    """A figure that is kept in parts. Derived data, which `shelf.py` alone reads and writes."""

    _name = "owlboard.kept"
    _description = "Owlboard Kept Figure"
    _log_access = False

    signature = fields.Char(index=True)
    low = fields.Char()
    high = fields.Char()
    model_names = fields.Json()
    key_types = fields.Json()
    ranges = fields.Integer()
    kilobytes = fields.Integer()
    revision = fields.Integer()
    computed_at = fields.Datetime()
    is_declined = fields.Boolean(help="It has too many groups, or a value that is not finite.")
    epoch = fields.Char()
    snapshot = fields.Char()

    def init(self) -> None:
        self.env.cr.execute(
            """ALTER TABLE owlboard_kept
                ADD IF NOT EXISTS author bigint, ADD IF NOT EXISTS last_id bigint"""
        )

    def _register_hook(self) -> None:
        super()._register_hook()
        if self.pool.updated_modules and not self.pool.ready:  # their writes are not logged
            self.env.cr.execute("DELETE FROM owlboard_kept")

    @api.model
    def _shelf(self) -> DatabaseShelf:
        return DatabaseShelf(self.env)

    @api.model
    def _kilobytes(self) -> int:
        self.env.cr.execute("SELECT COALESCE(SUM(kilobytes), 0) FROM owlboard_kept")
        return int(self.env.cr.fetchall()[0][0])

    @api.model
    def _sweep(self) -> None:
        """Deletes the figures that no question needs, and the touches that all have seen."""
        self.env.cr.execute(
            """DELETE FROM owlboard_kept WHERE id NOT IN (
                SELECT jsonb_array_elements(kept_ids)::int FROM owlboard_question)"""
        )
        oldest = SQL("(SELECT MIN(split_part(snapshot, ':', 1)::bigint) FROM owlboard_kept)")
        touch_log.forget_before(self.env.cr, oldest)


class OwlboardPart(models.Model):
    """The cells of one range of ids, or of all. They are arrays, and not fields for the ORM."""

    _name = "owlboard.part"
    _description = "Owlboard Part"
    _log_access = False

    kept_id = fields.Many2one("owlboard.kept", ondelete="cascade")
    id_range = fields.Integer()

    _by_range = models.Index("(kept_id, id_range)")

    def init(self) -> None:
        self.env.cr.execute(
            """ALTER TABLE owlboard_part ALTER id TYPE bigint,
                ADD IF NOT EXISTS key0 text[], ADD IF NOT EXISTS key1 text[],
                ADD IF NOT EXISTS currency int[], ADD IF NOT EXISTS records bigint[],
                ADD IF NOT EXISTS amount numeric[], ADD IF NOT EXISTS amounts bigint[];
            ALTER SEQUENCE owlboard_part_id_seq AS bigint"""
        )
