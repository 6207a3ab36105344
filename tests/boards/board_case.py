from odoo.fields import Command
from odoo.models import BaseModel
from odoo.tests import TransactionCase, new_test_user

CONTACTS = {"model": "res.partner"}


class BoardCase(TransactionCase):
    """Ann is in a team and Bob is not. Mia and Max are managers."""

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.team = cls.env["res.groups"].create({"name": "Team"})
        cls.ann = new_test_user(cls.env, "board_ann")
        cls.bob = new_test_user(cls.env, "board_bob")
        cls.mia = new_test_user(cls.env, "board_mia", "web_owlboard.group_manager")
        cls.max = new_test_user(cls.env, "board_max", "web_owlboard.group_manager")
        cls.ann.group_ids |= cls.team
        cls.with_team = {"group_ids": [Command.link(cls.team.id)]}
        cls.private = cls.board_of(cls.ann)
        cls.shared = cls.board_of(cls.mia, **cls.with_team)

    @classmethod
    def board_of(cls, user: BaseModel, **values: object) -> BaseModel:
        tile = Command.create({"name": "Contacts", "query": CONTACTS})
        boards = cls.env["owlboard.board"].with_user(user)
        return boards.create({"name": "Board", "tile_ids": [tile], **values})
