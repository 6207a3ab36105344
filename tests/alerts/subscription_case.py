from datetime import datetime
from unittest.mock import patch

from freezegun import freeze_time

from ..engine.engine_case import EngineCase

# A Tuesday, 05:00 in Denver.
START = datetime(2026, 3, 10, 11)
GONE = {"model": "res.partner", "measure": "gone:sum"}
OWLS = {"model": "res.partner", "domain": "[('ref', '=', 'owl')]"}


class SubscriptionCase(EngineCase):
    """A shared board that counts contacts, seen from Denver. Each company has one."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.write({"tz": "America/Denver", "email": "plain@example.com"})
        cls.author = cls.make_user("author", "web_owlboard.group_manager")
        everybody = cls.env.ref("base.group_user")
        cls.board = cls.env["owlboard.board"].create(
            {"name": "Birds", "user_id": cls.author.id, "group_ids": everybody.ids}
        )
        cls.tile = cls.add_tile("Owls", OWLS)
        cls.add_owl(cls.other_company)
        cls.add_owl()

    @classmethod
    def add_tile(cls, name, query, **values):
        return cls.env["owlboard.tile"].create(
            {"name": name, "board_id": cls.board.id, "query": query, **values}
        )

    @classmethod
    def add_owl(cls, company=None):
        values = {"name": "Owl", "ref": "owl", "company_id": (company or cls.company).id}
        return cls.env["res.partner"].create(values)

    def run_cron(self, model, moment, commit=None):
        with freeze_time(moment), patch.object(self.cr, "commit", commit or self.env.flush_all):
            self.env(context={})[model]._run_due()

    def told(self, user=None):
        partner = (user or self.user).partner_id
        domain = [("partner_ids", "in", partner.ids), ("message_type", "=", "user_notification")]
        return self.env["mail.message"].search(domain, order="id")

    def mails(self, user=None):
        partner = (user or self.user).partner_id
        return self.env["mail.mail"].search([("recipient_ids", "in", partner.ids)], order="id")

    def shown_tile(self, user=None, **context):
        answer = self.viewer(user, **context)["owlboard.board"].read_dashboard(self.board.id)
        return answer["board"]["tiles"][0]
