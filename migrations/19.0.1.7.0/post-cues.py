from odoo.sql_db import Cursor


def migrate(cr: Cursor, version: str) -> None:
    # A task in a folded personal stage is never late. The column is new: no manager has set it.
    cr.execute(
        "UPDATE owlboard_cue_config SET closed_domain = %s"
        " WHERE res_model = 'project.task' AND closed_domain IS NULL",
        ["[('personal_stage_type_id.fold', '=', True)]"],
    )
