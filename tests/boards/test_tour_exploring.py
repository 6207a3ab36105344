from odoo.fields import Command
from odoo.tests import HttpCase, new_test_user, tagged


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourExploring(HttpCase):
    def test_filter_pick_go_back_and_keep_a_list(self):
        company = self.env["res.company"].create({"name": "Abroad"})
        user = new_test_user(self.env, "explorer", company_id=company.id, tz="Asia/Tokyo")
        belgium, norway = self.env.ref("base.be"), self.env.ref("base.no")
        self.env["res.partner"].create(
            [
                {"name": "Owl", "country_id": country.id, "city": city, "company_id": owner.id}
                for country, city, owner in (
                    (belgium, "Ghent", company),
                    (belgium, "Ghent", company),
                    (belgium, "Liège", company),
                    (norway, "Oslo", company),
                    (norway, "Oslo", self.env.company),
                )
            ]
        )
        owls = {
            "model": "res.partner",
            "domain": "[('name', '=', 'Owl'), ('write_date', '<', 'today +2d')]",
        }
        tiles = [
            {"name": "Owls", "query": {**owls, "date_field": "create_date"}},
            {"name": "Cities", "kind": "leaderboard", "query": {**owls, "groupby": ["city"]}},
            {"name": "Currencies", "query": {"model": "res.currency"}},
            {"name": "Mine", "kind": "todo"},
        ]
        board = self.env["owlboard.board"].create(
            {
                "name": "Owls",
                "user_id": user.id,
                "period": "last_30_days",
                "tile_ids": [
                    Command.create({**tile, "x": 3 * at, "h": 4}) for at, tile in enumerate(tiles)
                ],
            }
        )
        self.start_tour(f"/odoo/owlboard/{board.id}", "owlboard_explore", login=user.login)
        todos = self.env["owlboard.todo"].search([("user_id", "=", user.id)])
        self.assertRecordValues(todos, [{"name": "Feed", "done": True}])
