import random

from odoo.fields import Command
from odoo.tests import tagged
from odoo.tools.safe_eval import safe_eval

from .uninstall_case import STARRED, UninstallCase

MINE = "('user_id', '=', uid)"
DOMAINS = {
    f"[{STARRED}]": "[]",
    f"['|', '!', {STARRED}, {MINE}]": f"[{MINE}]",
    f"['!', '&', {MINE}, {STARRED}, {MINE}]": f"['!', {MINE}, {MINE}]",
    f'[["parent_id.owlboard_cue", "in", ["done"]], {MINE}]': f"[{MINE}]",
    f"[('child_ids', 'any', [{STARRED}, {MINE}])]": f"[('child_ids', 'any', [{MINE}])]",
    f"[('child_ids', 'not any', [{STARRED}])]": "[]",
    "[('company_id.owlboard_daily_revenue_target', '>', 0)]": "[]",
    f"[{MINE}] + ([{STARRED}] if uid else [])": f"[{MINE}] + ([] if uid else [])",
    '[("ref",  "=", "owlboard_cue")]': '[("ref",  "=", "owlboard_cue")]',
}


@tagged("post_install", "-at_install")
class TestUninstallRecords(UninstallCase):
    def action(self, **values):
        values = {"name": "Mine", "res_model": "res.partner", **values}
        return self.env["ir.actions.act_window"].create(values)

    def search(self, **values):
        return self.env["ir.filters"].create({"name": "Mine", "model_id": "res.partner", **values})

    def on_contacts(self, model, **values):
        contacts = self.env["ir.model"]._get_id("res.partner")
        return self.env[model].create({"name": "Mine", "model_id": contacts, **values})

    def test_a_board_leaves_the_menus_of_other_apps(self):
        app = self.env.ref("mail.menu_root_discuss")
        boards = self.env["owlboard.board"].create([{"name": "Shown"}, {"name": "Archived"}])
        values = {"kind": "menu", "parent_menu_id": app.id}
        placements = self.env["owlboard.placement"].create(
            [{**values, "board_id": board.id} for board in boards]
        )
        boards[1].active = False
        made = [*placements.menu_id, *placements.menu_id.mapped("action")]
        self.assertEqual(len(made), 4)
        self.uninstall()
        self.assertEqual([it for it in (app, *made) if it.exists()], [app])

    def test_an_actions_domain_loses_our_part(self):
        actions = {domain: self.action(domain=domain) for domain in DOMAINS}
        self.uninstall()
        self.assertEqual({domain: action.domain for domain, action in actions.items()}, DOMAINS)

    def test_a_saved_search_stays_active(self):
        search = self.search(
            domain=f"[{STARRED}, {MINE}]",
            context="{'group_by': ['owlboard_cue', 'city'], 'graph_measure': 'owlboard_cue'}",
            sort='["owlboard_cue desc", "name"]',
        )
        on_boards = self.search(model_id="owlboard.board")
        self.uninstall()
        self.assertRecordValues(
            search,
            [{"domain": f"[{MINE}]", "context": "{'group_by': ['city']}", "sort": '["name"]'}],
        )
        self.assertEqual((search.active, bool(on_boards.exists())), (True, False))

    def test_our_fields_are_known_on_every_model_that_has_them(self):
        models = [it for it in self.env.values() if it._auto and "owlboard" not in it._name]
        searches = [
            self.search(model_id=model._name, domain=f"[('{name}', '!=', False)]")
            for model in models
            for name in model._fields
            if name.startswith("owlboard_") and not model._name.startswith("library.")
        ]
        self.assertGreater(len(searches), 20)
        self.uninstall()
        self.assertEqual([(it.model_id, it.domain) for it in searches if it.domain != "[]"], [])

    def test_contexts_view_modes_and_embedded_actions(self):
        view = self.view("<dashboard/>")
        action = self.action(
            context="{'search_default_owlboard_starred': 1, 'default_user_id': uid}",
            view_mode="dashboard,list",
            mobile_view_mode="dashboard",
            view_id=view.id,
            view_ids=[Command.create({"view_mode": "dashboard", "view_id": view.id})],
        )
        parent = {"parent_action_id": action.id, "parent_res_model": "res.partner"}
        embedded, of_boards = self.env["ir.embedded.actions"].create(
            [
                {**parent, "action_id": it.id, "domain": f"[{STARRED}]", "default_view_mode": mode}
                for it, mode in ((action, "dashboard"), (self.action(res_model="owlboard.pin"), ""))
            ]
        )
        self.uninstall()
        self.assertEqual(action.views, [(False, "list")])
        self.assertEqual(action.context, "{'default_user_id': uid}")
        self.assertEqual((action.mobile_view_mode, bool(action.view_id)), ("kanban", False))
        self.assertEqual((embedded.domain, bool(embedded.default_view_mode)), ("[]", False))
        self.assertFalse(of_boards.exists())

    def test_an_export_template_keeps_its_other_columns(self):
        names = (
            "name",
            "owlboard_starred",
            "company_id/owlboard_daily_revenue_target",
            "user_id/id",
        )
        lines = [Command.create({"name": name}) for name in names]
        export = self.env["ir.exports"].create({"resource": "res.partner", "export_fields": lines})
        self.uninstall()
        self.assertEqual(export.export_fields.mapped("name"), ["name", "user_id/id"])

    def test_a_text_that_cannot_be_read_is_logged_and_stops_nothing(self):
        odd, sound = self.search(domain=f"[{STARRED}"), self.search(domain=f"[{STARRED}]")
        action = self.action(domain=f"['|', {STARRED}]")
        rule = self.on_contacts("ir.rule", domain_force=f"list([{STARRED}])", active=False)
        log = self.uninstall_with_warnings()
        for record in (odd, action, rule):
            self.assertIn(f"{record._name} {record.id} (Mine)", log)
        self.assertEqual((odd.active, sound.domain, action.domain), (False, "[]", "[]"))
        self.assertEqual(rule.domain_force, "[(0, '=', 1)]")

    def test_code_is_reported_and_no_longer_runs_by_itself(self):
        ours = self.on_contacts("ir.cron", state="code", code=f"model.search([{STARRED}])")
        other = self.on_contacts("ir.cron", state="code", code="log('Not owlboard')")
        template = self.on_contacts("mail.template", subject="{{ object.owlboard_cue }}")
        log = self.uninstall_with_warnings()
        self.assertEqual((ours.active, other.active), (False, True))
        self.assertIn(f"ir.actions.server {ours.ir_actions_server_id.id} ", log)
        self.assertIn(f"mail.template {template.id} ", log)

    def test_what_was_for_our_group_is_not_opened_to_all(self):
        group = self.env.ref("web_owlboard.group_manager")
        view = self.view('<form><field name="city" groups="web_owlboard.group_manager"/></form>')
        self.assertIn(f"res.groups {group.id} ", self.uninstall_with_warnings())
        kept = view._get_combined_arch()[0].get("groups")
        self.assertEqual((self.env.ref(kept), "owlboard" in kept), (group, False))

    def test_no_rule_allows_more_than_it_did(self):
        rng, partners = random.Random(0), self.env["res.partner"]
        for index in range(8):
            parent = rng.choice(partners).id if index else False
            partners |= partners.create({"name": "A", "color": index % 3, "parent_id": parent})
        star = {"res_model": "res.partner", "user_id": self.env.uid}
        self.env["owlboard.favorite"].create([{**star, "res_id": it.id} for it in partners[::2]])

        def term(depth):
            kind = rng.choice(
                ("ours", "other", "!", "&", "|", "any", "not any")[: 7 if depth else 2]
            )
            if kind in ("ours", "other"):
                return STARRED if kind == "ours" else f"('color', '=', {rng.randrange(3)})"
            if "any" in kind:
                return f"('child_ids', '{kind}', [{term(depth - 1)}])"
            return ", ".join([repr(kind), *(term(depth - 1) for _ in range(1 + (kind != "!")))])

        def allowed(rule):
            return partners.search([("id", "in", partners.ids), *safe_eval(rule.domain_force)])

        domains = [f"[{term(3)}]" for _ in range(80)]
        rules = [self.on_contacts("ir.rule", domain_force=it, active=False) for it in domains]
        before = [allowed(rule) for rule in rules]
        log = self.uninstall_with_warnings()
        for rule, domain, records in zip(rules, domains, before, strict=True):
            self.assertNotIn("owlboard", rule.domain_force)
            self.assertLessEqual(allowed(rule), records, domain)
            self.assertEqual(f"ir.rule {rule.id} " in log, "owlboard" in domain)
        self.assertTrue(any(allowed(it) for it in rules if f"ir.rule {it.id} " in log))
