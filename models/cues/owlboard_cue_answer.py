from odoo import api, fields, models
from odoo.tools import SQL

from .answers import is_answer, last_question
from .threads import flush_threads


class OwlboardCueAnswer(models.Model):
    """An outsider's message that awaits nothing more, though the chatter shows no answer."""

    _name = "owlboard.cue.answer"
    _description = "Answered Message"
    _log_access = False

    # Not unique: a click and an email at the same moment must not make the sending fail.
    message_id = fields.Many2one("mail.message", required=True, index=True, ondelete="cascade")

    @api.model
    def _mark(self, model_name: str, record_id: int, message_id: int, value: bool) -> None:
        message = SQL(
            "SELECT id FROM mail_message WHERE id = %s AND model = %s AND res_id = %s",
            message_id,
            model_name,
            record_id,
        )
        if value:
            self._insert(message)
        else:
            self.env.cr.execute(
                SQL("DELETE FROM owlboard_cue_answer WHERE message_id IN (%s)", message)
            )

    @api.model
    def _mark_answered_by(self, message_ids: list[int]) -> None:
        before = SQL(
            "message.model = reply.model AND message.res_id = reply.res_id"
            " AND message.id < reply.id"
        )
        self._insert(
            SQL(
                """SELECT question.id FROM mail_message reply, LATERAL %s question
                WHERE reply.id = ANY(%s) AND EXISTS (
                    SELECT FROM mail_message message WHERE message.id = reply.id AND %s)""",
                last_question(before),
                message_ids,
                is_answer(),
            )
        )

    def _insert(self, messages: SQL) -> None:
        flush_threads(self)
        self.env.cr.execute(
            SQL(
                """INSERT INTO owlboard_cue_answer (message_id) SELECT DISTINCT id FROM (%s) asked
                WHERE NOT EXISTS (SELECT FROM owlboard_cue_answer WHERE message_id = asked.id)""",
                messages,
            )
        )
