from odoo.fields import Command

from ..engine.engine_case import EngineCase


class LibraryCase(EngineCase):
    """The example addon, seen by a user of a second company."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.librarians = cls.env.ref("owlboard_library.group_librarian")
        cls.user.group_ids += cls.librarians
        cls.reader = cls.env["res.partner"].create({"name": "Reader"})
        cls.authors = cls.env["library.author"].create([{"name": name} for name in ("Zed", "Ann")])

    @classmethod
    def book(cls, name, authors=None, fees=(), **values):
        loans = [Command.create(cls.loan_values(fee=fee)) for fee in fees]
        return cls.env["library.book"].create(
            {"name": name, "author_ids": authors and authors.ids, "loan_ids": loans, **values}
        )

    @classmethod
    def loan_values(cls, **values):
        own = {"company_id": cls.company.id, "currency_id": cls.eur.id}
        return {"partner_id": cls.reader.id, **own, **values}
