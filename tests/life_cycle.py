"""Steps that commit, so each runs in a process of its own: see tools/release/."""

import base64
import json
from pathlib import Path
from unittest import TestCase

from odoo.fields import Command

FORMAT_1 = Path(__file__).parent / "format_1"
REPORTS = ("owlboard.activity.report", "owlboard.stage.report", "library.income.report")
that = TestCase()
that.maxDiff = None


def uninstall(env, name):
    env["ir.module.module"].search([("name", "=", name)]).button_immediate_uninstall()


def _as(env, login):
    user = env["res.users"].search([("login", "=", login)])
    return env(user=user, context={"lang": "en_US"}, su=False)


def _results(env, board):
    return env["owlboard.metrics"].evaluate([tile.query for tile in board.tile_ids if tile.query])


def _errors(env, board):
    return [result["error"]["message"] for result in _results(env, board) if "error" in result]


def _board_names(env):
    return [board["name"] for board in env["owlboard.board"].read_dashboard()["boards"]]


def check_bare(env):
    admin = _as(env, "admin")
    that.assertEqual(_board_names(admin), ["Activities"])
    that.assertEqual(_errors(admin, env.ref("web_owlboard.board_activities")), [])


def check_with_sales(env):
    admin = _as(env, "admin")
    that.assertLessEqual({"Sales", "CRM", "Invoicing"}, set(_board_names(admin)))
    for board in admin["owlboard.board"].search([("name", "!=", False)]):
        that.assertEqual(_errors(admin, board), [], board.name)
    that.assertIn("crm.lead", env["owlboard.cues"]._model_names())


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
    env.cr.execute((FORMAT_1 / "stored.sql").read_text(encoding="utf-8"), ids)


def check_format_1(env):
    keeper = _as(env, "keeper")
    board = keeper["owlboard.board"].read_dashboard(9001)["board"]
    quotations, todo = board["tiles"][0], board["tiles"][2]
    that.assertEqual((board["name"], board["period"]), ("Kept", "this_year"))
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
    that.assertEqual((preset.name, preset.tile_ids.mapped("name")), ("Our Sales", ["Edited"]))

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
    env["ir.filters"].create({**search, "domain": "[('owlboard_starred', '=', True)]"})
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


def check_gone(env):
    env.cr.execute(
        """SELECT relname::text FROM pg_class WHERE relname ~ 'owlboard|^library_'
        UNION ALL SELECT attname FROM pg_attribute WHERE attname ~ 'owlboard'
        UNION ALL SELECT name FROM ir_model_fields WHERE name ~ 'owlboard' OR model ~ 'owlboard'
        UNION ALL SELECT key FROM ir_config_parameter WHERE key ~ 'owlboard'
        UNION ALL SELECT name FROM ir_ui_view WHERE type IN ('dashboard', 'm2m_group')
        UNION ALL SELECT view_mode FROM ir_act_window WHERE view_mode ~ 'dashboard|m2m_group'"""
    )
    that.assertEqual(env.cr.fetchall(), [])
    admin = _as(env, "admin")
    for action in env["ir.actions.act_window"].search([("res_model", "in", list(env))]):
        if admin[action.res_model].has_access("read"):
            admin[action.res_model].get_views(action.views)
    that.assertFalse(env["ir.filters"].search([("domain", "like", "owlboard")]))
    contacts = admin["res.partner"].get_view(view_type="list")["arch"]
    that.assertEqual(("owlboard" in contacts, 'name="ref"' in contacts), (False, True))
