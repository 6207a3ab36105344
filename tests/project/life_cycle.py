"""Steps that commit, so each runs in a process of its own: see tools/release/."""

import base64
import json
from pathlib import Path
from unittest import TestCase

from odoo.fields import Command
from odoo.tools.safe_eval import datetime, dateutil, safe_eval, time

from ..uninstall.planting import plant_everywhere

FORMAT_1 = Path(__file__).parents[1] / "format_1"
REPORTS = ("owlboard.activity.report", "owlboard.stage.report", "library.income.report")
STARRED = "[('owlboard_starred', '=', True)]"
PLACED = "Placed"
that = TestCase()
that.maxDiff = None


def uninstall(env, name):
    env["ir.module.module"].search([("name", "=", name)]).button_immediate_uninstall()


def _as(env, login):
    user = env["res.users"].search([("login", "=", login)])
    return env(user=user, context={"lang": "en_US"}, su=False)


def _results(env, board):
    tiles = board.with_env(env)._shown_tiles().filtered("query")
    return env["owlboard.metrics"].evaluate(
        [it._figure("total", {"period": "all_time"}) for it in tiles]
    )


def _errors(env, board):
    return [result["error"]["message"] for result in _results(env, board) if "error" in result]


def _board_names(env):
    return [board["name"] for board in env["owlboard.board"].read_dashboard()["boards"]]


def check_bare(env):
    admin = _as(env, "admin")
    that.assertEqual(_board_names(admin), ["Activities", "My work"])
    that.assertEqual(_errors(admin, env.ref("web_owlboard.board_activities")), [])


def check_with_sales(env):
    admin = _as(env, "admin")
    that.assertLessEqual({"Sales", "CRM", "Invoicing"}, set(_board_names(admin)))
    for board in admin["owlboard.board"].search([("name", "!=", False)]):
        that.assertEqual(_errors(admin, board), [], board.name)
    that.assertIn("crm.lead", env["owlboard.cues"]._model_names())
    _place_boards(env)


def _place_boards(env):
    """In Sales, which is to be uninstalled, and in CRM, which outlasts Owlboard."""
    board = _as(env, "admin").ref("web_owlboard.board_company")
    wanted = {"Sales", "CRM", "Sales / Orders / Orders", "Sales Order"}
    for offer in board.read_places()["offers"]:
        if offer["label"] in wanted:
            board.add_place(offer["key"], PLACED)
    that.assertEqual(len(board._placements()), len(wanted))
    env["res.config.settings"].create({"owlboard_contact_page": True}).set_values()


def _placed_menus(env):
    menus = env["ir.ui.menu"].with_context(active_test=False).search([("name", "=", PLACED)])
    that.assertEqual(env["ir.actions.client"].search_count([("name", "=", PLACED)]), len(menus))
    return sorted(menus.mapped("complete_name"))


def store_format_1(env):
    """Leaves the database as release 19.0.1.0.0 and its users would have."""
    group = env.ref("sales_team.group_sale_manager")
    user = env["res.users"].create({"name": "Keeper", "login": "keeper", "group_ids": group.ids})
    line = Command.create(
        {"product_id": env["product.product"].create({"name": "Desk"}).id, "price_unit": 40}
    )
    order = env["sale.order"].create({"partner_id": user.partner_id.id, "order_line": [line]})
    env["crm.lead"].create({"name": "Lead"}).activity_schedule(user_id=user.id)
    env.flush_all()
    ids = {
        "user": user.id,
        "company": user.company_id.id,
        "partner": user.partner_id.id,
        "order": order.id,
        "group": group.id,
        "preset": env.ref("web_owlboard.board_sales").id,
    }
    # That release lacked these columns, so it is for the upgrade to fill them.
    env.cr.execute(
        """ALTER TABLE owlboard_board ALTER compare DROP NOT NULL;
        ALTER TABLE owlboard_alert ALTER watch DROP NOT NULL"""
    )
    env.cr.execute((FORMAT_1 / "stored.sql").read_text(encoding="utf-8"), ids)


def check_format_1(env):
    keeper = _as(env, "keeper")
    board = keeper["owlboard.board"].read_dashboard(9001)["board"]
    quotations, todo = board["tiles"][0], board["tiles"][2]
    that.assertEqual((board["name"], board["period"]), ("Kept", "this_year"))
    that.assertEqual(board["compare"], "previous_period")
    that.assertEqual(_placed_menus(env), ["CRM/Placed", "Sales/Placed"])
    that.assertEqual([tile["kind"] for tile in board["tiles"]], ["kpi", "bar", "todo"])
    that.assertEqual(quotations["alert"]["threshold"], 100)
    that.assertEqual(
        ([value for _day, value in quotations["history"]], board["digest"]), ([30], "weekly")
    )
    that.assertEqual(
        [it["value"] for it in _results(keeper, keeper["owlboard.board"].browse(9001))], [40, 1]
    )
    that.assertEqual(
        keeper["owlboard.todo"].search([("tile_id", "=", todo["id"])]).name, "Call back"
    )
    that.assertEqual(len(keeper["owlboard.pin"].get_pins()), 1)
    favorites = keeper["owlboard.favorite"].get_favorites()
    that.assertCountEqual([it["res_model"] for it in favorites], ["sale.order", "res.partner"])
    card = keeper.user.partner_id.with_env(keeper).owlboard_cues
    that.assertEqual((card["color"], card["label"]), ("teal", "Keepers"))
    preset = env.ref("web_owlboard.board_sales")
    # The tiles that users removed stay away, and those of later releases come last.
    later = [
        "Customers",
        "Customers who have not ordered again",
        "Revenue so far this year",
        "Revenue by country",
    ]
    that.assertEqual(
        (preset.name, preset.tile_ids.mapped("name")), ("Our Sales", ["Edited", *later])
    )

    text = (FORMAT_1 / "board.json").read_bytes()
    imported = _as(env, "admin")["owlboard.board"]
    imported = imported.browse(imported.import_file(base64.b64encode(text)))
    that.assertEqual(_errors(imported.env, imported), [])
    that.assertEqual(json.loads(imported.export_json())["tiles"], json.loads(text)["tiles"])


def check_reports(env):
    counts = [_as(env, "admin")[name].search_count([]) for name in REPORTS]
    that.assertEqual(counts, [1, 1, 0])


def check_without_sales(env):
    keeper = _as(env, "keeper")
    that.assertNotIn("sale.order", env)
    that.assertNotIn("Our Sales", _board_names(keeper))
    that.assertEqual(_placed_menus(env), ["CRM/Placed"])
    that.assertEqual(env.ref("web_owlboard.board_company")._placements().mapped("kind"), ["menu"])
    that.assertIn("Sales and Invoices", _as(env, "admin")["res.partner"].get_view()["arch"])
    that.assertFalse(env["owlboard.indicator"].search([("key", "=like", "sale.%")]))
    that.assertEqual(_errors(_as(env, "admin"), env.ref("web_owlboard.board_company")), [])
    errors = _errors(keeper, keeper["owlboard.board"].browse(9001))
    that.assertEqual(["sale.order" in message for message in errors], [True, True])
    favorites = keeper["owlboard.favorite"].get_favorites()
    that.assertEqual([it["res_model"] for it in favorites], ["res.partner"])
    check_reports(env)
    for cron in env["ir.cron"].search([("name", "=like", "Owlboard:%")]):
        cron.ir_actions_server_id.run()


def customize(env):
    """As an administrator might, with no addon of their own."""
    search = {"name": "Starred", "model_id": "res.partner", "is_default": True}
    env["ir.filters"].create({**search, "domain": STARRED})
    view, contacts = {"name": "By hand", "model": "res.partner"}, env.ref("base.view_partner_tree")
    star = '<widget name="owlboard_favorite"/>'
    contacts.arch = contacts.arch.replace("</list>", f"{star}</list>")
    for arch in (
        f'<list position="inside"><field name="color" widget="owlboard_color"/>{star}</list>',
        '<field name="color" position="after"><field name="ref"/></field>',
        '<widget name="owlboard_favorite" position="before"><field name="lang"/></widget>',
    ):
        env["ir.ui.view"].create({**view, "arch": arch, "inherit_id": contacts.id})
    env["ir.ui.view"].create({**view, "arch": "<dashboard/>"})
    env.ref("base.action_partner_form").view_mode += ",dashboard"
    env["res.config.settings"].create({"owlboard_order_summary": False}).set_values()
    _add_custom_fields(env)
    _customize_views(env)
    _customize_access(env)
    _automate(env)
    env.ref("base.action_partner_form").write(
        {
            "domain": "['|', ('owlboard_starred', '=', True), ('create_uid', '!=', uid)]",
            "context": "{'group_by': ['owlboard_cue'], 'default_x_board_id': 1}",
        }
    )
    plant_everywhere(env, seed=1)


def _add_custom_fields(env):
    for model, name, kind, values in (
        ("res.partner", "x_owlboard_note", "char", {}),
        ("res.partner", "x_board_id", "many2one", {"relation": "owlboard.board"}),
        ("res.partner", "x_board_ids", "many2many", {"relation": "owlboard.board"}),
        ("res.partner", "x_board_name", "char", {"related": "x_board_id.name", "store": False}),
        ("crm.lead", "x_cue", "char", {"related": "partner_id.owlboard_cue", "store": False}),
        ("crm.lead", "x_late", "boolean", {"depends": "x_cue", "compute": "pass"}),
        ("crm.lead", "x_friend_id", "many2one", {"relation": "res.partner", "domain": STARRED}),
        ("owlboard.board", "x_owner_id", "many2one", {"relation": "res.partner"}),
    ):
        field = {"name": name, "ttype": kind, "model_id": env["ir.model"]._get_id(model)}
        env["ir.model.fields"].create({**field, **values})


def _customize_views(env):
    deal = {"name": "Deal", "type": "opportunity", "user_id": env.ref("base.user_admin").id}
    env["crm.lead"].create(deal)
    for parent, arch in (
        (
            "base.view_partner_form",
            """<field name="website" position="after">
                <label for="owlboard_starred"/><field name="owlboard_starred"/>
                <field name="x_board_ids"><list><field name="name"/></list></field>
                <field name="x_owlboard_note" invisible="x_board_name"/>
            </field>""",
        ),
        ("base.view_users_form", '<sheet><field name="x_board_id"/></sheet>'),
        (
            "crm.crm_case_kanban_view_leads",
            """<xpath expr="//t[@t-name='card']">
                <field name="x_cue" t-if="record.name.value"/><b t-else="">Unnamed</b>
                <i t-if="record.owlboard_cues.raw_value.color" t-out="record.x_cue.value"/>
                <i t-else="" class="by_hand" t-attf-title="Cue {{record.owlboard_cue.value}}">*</i>
            </xpath>""",
        ),
        (
            "web_owlboard.res_config_settings_view_form",
            """<block name="owlboard_lists">
                <setting id="by_hand"><field name="company_name"/></setting>
            </block>""",
        ),
        ("web_owlboard.owlboard_board_view_list", "<data/>"),
    ):
        view = env.ref(parent)
        env["ir.ui.view"].create({"model": view.model, "inherit_id": view.id, "arch": arch})


def _customize_access(env):
    group = env.ref("web_owlboard.group_manager")
    rule = {"name": "By hand", "model_id": env["ir.model"]._get_id("crm.lead")}
    domain = "['|', ('owlboard_starred', '=', True), ('user_id', '=', user.id)]"
    env["ir.rule"].create({**rule, "groups": group.ids, "domain_force": domain})
    env["ir.model.access"].create({**rule, "group_id": group.id, "perm_read": True})
    wall = env["ir.actions.client"].create({"name": "By hand", "tag": "owlboard_wall"})
    env["ir.ui.menu"].create({"name": "By hand", "action": f"{wall._name},{wall.id}"})
    env.ref("base.user_admin").action_id = wall.id


def _automate(env):
    model = {"model_id": env["ir.model"]._get_id("res.partner")}
    for name, values in (
        ("On starred", {"filter_domain": STARRED}),
        ("On notes", {"filter_domain": "[('x_owlboard_note', '=', 'owlboard_cue')]"}),
    ):
        env["base.automation"].create({**model, "name": name, "trigger": "on_unlink", **values})
    star = {"state": "object_write", "update_path": "owlboard_starred"}
    env["ir.cron"].create({**model, "name": "By hand", **star})


def check_gone(env):
    env.cr.execute(
        """SELECT relname::text FROM pg_class WHERE relname ~ 'owlboard|^library_'
        UNION ALL SELECT attname FROM pg_attribute WHERE attname ~ '^owlboard|^x_(board|late)'
        UNION ALL SELECT name FROM ir_model_fields WHERE name ~ '^owlboard' OR model ~ 'owlboard'
        UNION ALL SELECT name FROM ir_ui_view WHERE model ~ 'owlboard' OR arch_db::text ~ %s
        UNION ALL SELECT tag FROM ir_act_client WHERE tag ~ 'owlboard'
        UNION ALL SELECT name FROM ir_model_data WHERE module = 'web_owlboard'
        UNION ALL SELECT key FROM ir_config_parameter WHERE key ~ 'owlboard'
        UNION ALL SELECT name FROM ir_ui_view WHERE type IN ('dashboard', 'm2m_group')
        UNION ALL SELECT view_mode FROM ir_act_window WHERE view_mode ~ 'dashboard|m2m_group'""",
        [r'[".]owlboard_(?!lists)'],
    )
    that.assertEqual(env.cr.fetchall(), [])
    that.assertEqual(_placed_menus(env), [])
    admin = _as(env, "admin")
    for action in env["ir.actions.act_window"].search([("res_model", "in", list(env))]):
        if admin[action.res_model].has_access("read"):
            admin[action.res_model].get_views(action.views)
    _check_all_views(admin)
    _check_all_searches(admin)
    _check_customizations(env)
    contacts = admin["res.partner"].get_view(view_type="list")["arch"]
    that.assertEqual(("owlboard" in contacts, 'name="ref"' in contacts), (False, True))


def _check_all_views(admin):
    views = admin["ir.ui.view"].search([("type", "!=", "qweb")])
    that.assertGreater(len(views), 300)
    primaries = views.filtered(lambda view: view.mode == "primary")
    primaries._check_xml()
    for view in primaries:
        admin[view.model].sudo().get_views([(view.id, view.type)])


def _check_all_searches(admin):
    names = {
        "uid": admin.uid,
        "context": {},
        "active_id": 1,
        "active_ids": [1],
        "active_model": "res.partner",
        "allowed_company_ids": admin.companies.ids,
        "context_today": datetime.date.today,
        "datetime": datetime,
        "relativedelta": dateutil.relativedelta.relativedelta,
        "time": time,
    }
    searches = [(it.model_id, it) for it in admin["ir.filters"].sudo().search([])]
    searches += [(it.res_model, it) for it in admin["ir.actions.act_window"].search([])]
    that.assertGreater(len(searches), 100)
    for model, search in searches:
        records = admin[model].sudo()
        if search.domain:
            records.search(safe_eval(search.domain, dict(names)), limit=1)
        that.assertNotRegex(search.context, "owlboard|x_board")
    for rule in admin["ir.rule"].search([]):
        rule._check_domain()


def _check_customizations(env):
    env = env(context={"active_test": False})
    by_hand = [("name", "=", "By hand")]
    custom = env["ir.model.fields"].search([("state", "=", "manual"), ("name", "not like", "plan")])
    that.assertEqual(set(custom.mapped("name")), {"x_owlboard_note", "x_friend_id"})
    that.assertEqual(set(custom.mapped("domain")), {"[]"})
    archived = env["ir.ui.view"].search([("active", "=", False)])
    that.assertEqual([view.name for view in archived if not view.xml_id], [])
    that.assertIn("x_owlboard_note", env["res.partner"].get_view()["arch"])
    that.assertIn('id="by_hand"', env["res.config.settings"].get_view()["arch"])
    search = env["ir.filters"].search([("name", "=", "Starred")])
    that.assertEqual((search.active, search.domain), (True, "[]"))
    rule = env["ir.rule"].search(by_hand)
    that.assertEqual(rule.domain_force, "['|', (0, '=', 1), ('user_id', '=', user.id)]")
    that.assertEqual((rule.groups.name, rule["global"]), ("Owlboard / Manager", False))
    that.assertEqual(env["ir.model.access"].search(by_hand).group_id, rule.groups)
    that.assertFalse(env["ir.ui.menu"].search(by_hand) or env["ir.cron"].search(by_hand))
    that.assertFalse(env.ref("base.user_admin").action_id)
    automations = {it.name: it.active for it in env["base.automation"].search([])}
    that.assertEqual(automations, {"On starred": False, "On notes": True})
