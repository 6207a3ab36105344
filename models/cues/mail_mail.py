from typing import Any, Literal

from odoo import models


class MailMail(models.Model):
    _inherit = "mail.mail"

    def unlink(self) -> Literal[True]:
        """Odoo deletes some emails from the chatter once they are sent. They still answered."""
        if self.pool.ready and (answers := self._owlboard_passing_answers()):
            self.env["owlboard.cue.answer"]._mark_answered_by(answers)
        return super().unlink()

    def _owlboard_passing_answers(self) -> list[int]:
        """The messages that go with these emails, and were sent from a record with cues."""
        # Only what became of the emails, which must not make a permitted deletion fail.
        mails: Any = self.sudo()
        return [
            mail.mail_message_id.id
            for mail in mails
            if not mail.is_notification
            and mail.state == "sent"
            and not ("mailing_id" in mail and mail.mailing_id)  # a campaign answers nobody
            and self.env["owlboard.cues"]._settings(mail.model)
        ]
