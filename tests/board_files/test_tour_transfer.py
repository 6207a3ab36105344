from odoo.tests import HttpCase, new_test_user, tagged


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourTransfer(HttpCase):
    def test_make_export_import_and_add_to_a_board(self):
        company = self.env["res.company"].create({"name": "Abroad"})
        user = new_test_user(self.env, "mover", company_id=company.id, tz="Asia/Tokyo")
        tag = self.env["res.partner.category"].create({"name": "Owls"})
        self.env["res.partner"].create(
            [
                {"name": "Owl", "category_id": tag.ids, "company_id": owner.id}
                for owner in (company, company, self.env.company)
            ]
        )
        action = self.env["ir.actions.act_window"].create(
            {
                "name": "Tour owls",
                "res_model": "res.partner",
                "view_mode": "list",
                "domain": f"[('category_id', 'in', [{tag.id}])]",
            }
        )
        self.start_tour(f"/odoo/action-{action.id}", "owlboard_transfer", login=user.login)
        made, imported = self.env["owlboard.board"].search([("user_id", "=", user.id)])
        self.assertEqual(imported.name, "Imported owls")
        self.assertEqual(imported.tile_ids.mapped("kind"), [*made.tile_ids.mapped("kind"), "kpi"])
