import base64
import json

from ..engine.engine_case import EngineCase

SECRET = "Classified"


class PublicMethodsCase(EngineCase):
    """A valid call of each method that answers RPC."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.owner = cls.make_user("owner", "base.group_user", cls.other_company)
        cls.theirs = cls.belongings(cls.owner, SECRET)

    @classmethod
    def belongings(cls, user, name):
        env = cls.env(user=user)
        partner = cls.env["res.partner"].create({"name": name, "company_id": user.company_id.id})
        activity = partner.activity_schedule(summary=name, user_id=user.id)
        board = env["owlboard.board"].create({"name": name})
        tile = env["owlboard.tile"].create(
            {"name": name, "board_id": board.id, "query": {"model": "res.partner"}}
        )
        env["owlboard.pin"].set_pinned(tile.id, True)
        env["owlboard.alert"].set_alert(tile.id, "above", 1)
        env["owlboard.favorite"].set_favorite("res.partner", partner.id)
        cls.env["owlboard.cue.config"].search([("res_model", "=", "res.partner")]).unlink()
        cls.env["owlboard.cue.config"].create({"res_model": "res.partner"})
        model = cls.env["ir.model"]._get_id("res.partner")
        cls.env["owlboard.placement"].create(
            {"board_id": board.id, "kind": "figures", "model_id": model}
        )
        return board.id, tile.id, partner.id, activity.id

    def calls(self, board, tile, partner, activity):
        own = [["id", "=", partner]]
        contacts, same = "res.partner", {"before": {}, "after": {}}
        upload = base64.b64encode(json.dumps({"format": 1, "name": "New"}).encode()).decode()
        change = {
            "id": tile,
            "before": {"x": 0},
            "after": {"x": 1, "name": "Mine", "query": {"model": contacts}},
        }
        summary = {
            "model": contacts,
            "options": {"lines": "child_ids", "fields": ["name"], "limit": 2},
            "ids": [partner],
        }
        figure = {"kind": "kpi", "query": {"indicator": "contact.new", "domain": own}}
        group = {"groupby": "user_id", "key": False}
        scope = {"period": "today", "filters": [{"domains": {}, "groups": {"*": group}}]}
        return {
            ("owlboard.metrics", "get_splits"): [figure, scope],
            ("owlboard.metrics", "explain_change"): [figure, scope, "country_id"],
            ("owlboard.metrics", "evaluate"): [
                [
                    {"model": contacts, "domain": own, "groupby": ["name"]},
                    {"indicator": "contact.new", "domain": own, "groupby": ["user_id"], "limit": 1},
                ]
            ],
            ("owlboard.metrics", "describe"): ["res.bank"],
            ("owlboard.metrics", "readable_models"): [],
            ("owlboard.board", "read_dashboard"): [board],
            ("owlboard.board", "read_embedded"): [board, contacts, "parent_id"],
            ("owlboard.board", "action_open"): [[board]],
            ("owlboard.board", "action_edit"): [[board]],
            ("owlboard.board", "read_for_editing"): [board],
            ("owlboard.board", "check_tile"): [change["after"]],
            ("owlboard.board", "save_edits"): [
                board,
                {**same, "after": {"period": "today"}},
                [change],
            ],
            ("owlboard.board", "create_for_model"): ["res.bank", "[]", "Mine"],
            ("owlboard.board", "offered_filters"): [["res.bank"], ["contact.new"]],
            ("owlboard.board", "resolve_filters"): [
                [{"model": contacts, "field": "parent_id", "values": [partner]}],
                [contacts],
            ],
            ("owlboard.board", "keep_filter"): [[board], contacts, "user_id", True],
            ("owlboard.board", "export_json"): [[board]],
            ("owlboard.board", "import_file"): [upload],
            ("owlboard.board", "read_places"): [[board]],
            ("owlboard.board", "add_place"): [[board], "menu:1", "Mine", "today"],
            ("owlboard.board", "remove_place"): [[board], 1],
            ("owlboard.placement", "read_figures"): [contacts, 1, own],
            ("owlboard.indicator", "get_offers"): ["contact.new"],
            ("owlboard.indicator", "get_words"): [],
            ("owlboard.indicator", "get_dimensions"): [contacts],
            ("owlboard.indicator", "ask"): [f"contacts in {SECRET[:3]}", "contact.new"],
            ("owlboard.indicator", "action_restore"): [[1]],
            ("owlboard.pin", "get_pins"): [],
            ("owlboard.pin", "set_pinned"): [tile, False],
            ("owlboard.alert", "set_alert"): [tile, "below", 2, False, False, "figure", False],
            ("owlboard.digest", "subscribe"): [board, "daily"],
            ("owlboard.digest", "subscribe_colleagues"): [board, [], "daily"],
            ("owlboard.board", "export_workbook"): [[board], {"period": "today"}],
            ("owlboard.target", "read_grid"): ["contact.new", 2026, "user_id", "month"],
            ("owlboard.target", "save_grid"): [
                "contact.new",
                2026,
                False,
                "year",
                [{"res_id": 0, "cells": [1]}],
            ],
            ("owlboard.target", "find_holders"): ["contact.new", "user_id", ["Plain"]],
            ("owlboard.history", "set_kept"): [tile, True],
            ("owlboard.favorite", "get_favorites"): [],
            ("owlboard.favorite", "set_favorite"): [contacts, partner, False],
            ("owlboard.favorite", "reorder"): [[[contacts, partner]]],
            ("owlboard.cues", "read_view"): [contacts, own, [partner], "done"],
            ("owlboard.cues", "mark_answered"): [contacts, partner, 1],
            ("owlboard.summary", "summarize"): [[summary]],
            ("owlboard.m2m.groups", "read_page"): [contacts, "category_id", own, 0, 5, "color"],
            ("owlboard.activity.report", "action_open_record"): [[activity]],
            ("owlboard.stage.report", "action_open_record"): [[1]],
        }
