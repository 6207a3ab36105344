from typing import Any, Literal

from odoo import models


class MailMail(models.Model):
    _inherit = "mail.mail"

    def unlink(self) -> Literal[True]:
        """Odoo deletes some emails from the chatter once they are sent. They still answered."""
        # Only what became of the emails, which must not make a permitted deletion fail.
        mails: Any = self.sudo()
        sent = mails.filtered(lambda mail: mail.state == "sent" and not mail.is_notification)
        if "mailing_id" in self._fields:
            sent = sent.filtered(lambda mail: not mail.mailing_id)  # a campaign answers nobody
        if answers := sent.filtered(lambda mail: self.env["owlboard.cues"]._settings(mail.model)):
            self.env["owlboard.cue.answer"]._mark_answered_by(answers.mail_message_id.ids)
        return super().unlink()
