from odoo.sql_db import Cursor


def migrate(cr: Cursor, version: str) -> None:
    # Until the alert's next run writes it in its figure's unit.
    cr.execute("UPDATE owlboard_alert SET threshold_text = threshold WHERE threshold_text IS NULL")
