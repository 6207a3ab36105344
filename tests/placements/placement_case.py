from lxml import etree

from odoo.fields import Command

from ..engine.engine_case import EngineCase


class PlacementCase(EngineCase):
    """The app Club lists contacts. Its board is shared with a team, which has the plain user."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.team = cls.env["res.groups"].create({"name": "Team"})
        cls.manager = cls.make_user("boss", "web_owlboard.group_manager", tz="Pacific/Auckland")
        cls.outsider = cls.make_user("outsider", "base.group_user")
        cls.portal = cls.make_user("portal", "base.group_portal")
        cls.team.user_ids = cls.user | cls.manager | cls.portal
        cls.members, cls.guests = cls.env["ir.actions.act_window"].create(
            [{"name": name, "res_model": "res.partner"} for name in ("Members", "Guests")]
        )
        cls.app = cls.menu("Club")
        cls.menu("Members", cls.app, cls.members, sequence=5)
        cls.setup = cls.menu("Configuration", cls.app, sequence=90)
        cls.menu("Guests", cls.setup, cls.guests)
        cls.board = cls.board_with({"name": "Contacts", "query": {"model": "res.partner"}})

    @classmethod
    def menu(cls, name, parent=None, action=None, **values):
        values |= {"parent_id": parent and parent.id}
        values |= {"action": action and f"{action._name},{action.id}"}
        return cls.env["ir.ui.menu"].create({"name": name, **values})

    @classmethod
    def board_with(cls, *tiles):
        values = {"group_ids": cls.team.ids, "tile_ids": [Command.create(it) for it in tiles]}
        return cls.env["owlboard.board"].with_user(cls.manager).create({"name": "Pulse", **values})

    def offers(self, kind, board=None):
        found = (board or self.board).read_places()["offers"]
        return {it["label"]: it for it in found if it["kind"] == kind}

    def place(self, kind, label, board=None, **more):
        key = self.offers(kind, board)[label]["key"]
        return self.env["owlboard.placement"].browse((board or self.board).add_place(key, **more))

    def app_menus(self, user=None):
        """None if the user does not see the app."""
        tree = self.viewer(user)["ir.ui.menu"].load_menus(False)
        if self.app.id not in tree:
            return None
        return [tree[it]["name"] for it in tree[self.app.id]["children"]]

    def arch(self, view_type, user=None, view=None, model="res.partner", **options):
        views = self.viewer(user)[model].get_views([(view and view.id, view_type)], options)
        return etree.fromstring(views["views"][view_type]["arch"])

    def pages(self, user=None, view=None):
        return self.arch("form", user, view).xpath("//page[widget/@name='owlboard_board']/@string")

    def has_figures(self, action, user=None, view_type="list"):
        return "owlboard_figures" in self.arch(view_type, user, action_id=action.id).attrib

    def figures(self, domain, user=None, model="res.partner", action=None):
        placements = self.viewer(user)["owlboard.placement"]
        boards = placements.read_figures(model, (action or self.members).id, domain)
        return {it["tile"]["name"]: it["result"] for board in boards for it in board["figures"]}
