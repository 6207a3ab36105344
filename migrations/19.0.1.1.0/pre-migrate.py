from odoo.sql_db import Cursor


def migrate(cr: Cursor, version: str) -> None:
    # The log had no bound. It serves only the workers' caches, which an upgrade empties.
    cr.execute("TRUNCATE owlboard_change")
