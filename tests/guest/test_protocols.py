"""Each of Odoo's protocols, over HTTP."""

import inspect
import json
import xmlrpc.client
from contextlib import closing
from datetime import datetime, timedelta

from odoo.exceptions import UserError
from odoo.service.model import call_kw
from odoo.tests import HttpCase, get_db_name, tagged
from odoo.tools import json_default, mute_logger

from .public_methods_case import PublicMethodsCase

REFUSED = "refused"
quietly = mute_logger("odoo.addons.rpc", "odoo.addons.rpc.controllers.xmlrpc", "odoo.http")


def as_json(value):
    return json.loads(json.dumps(value, default=json_default))


def without_none(value):
    return json.loads(json.dumps(value).replace("null", "false"))


def shape(value):
    """All but the ids of what a call creates, which differ each time."""
    if isinstance(value, dict):
        return {key: shape(item) for key, item in value.items()}
    return "id" if type(value) is int and value > 0 else value


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestProtocols(PublicMethodsCase, HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.own = cls.belongings(cls.user, "Own")
        keys = cls.env["res.users.apikeys"].with_user(cls.user).sudo()
        cls.key = keys._generate(None, "Test", datetime.now() + timedelta(hours=1))

    def by_python(self, model, method, args):
        try:
            return as_json(call_kw(self.viewer()[model], method, args, {}))
        except UserError:
            return REFUSED

    def by_xml_rpc(self, model, method, args):
        try:
            login = (get_db_name(), self.user.id, self.key)
            return self.xmlrpc_object.execute_kw(*login, model, method, args)
        except xmlrpc.client.Fault as fault:
            return REFUSED if fault.faultCode != 1 else fault.faultString[-300:]

    def by_json_rpc(self, model, method, args):
        args = [get_db_name(), self.user.id, self.key, model, method, args]
        params = {"service": "object", "method": "execute_kw", "args": args}
        answer = self.url_open("/jsonrpc", json={"params": params}).json()
        if error := answer.get("error"):
            return REFUSED if error["data"]["name"].startswith("odoo.exceptions") else error
        return answer.get("result")

    def by_json_2(self, model, method, args):
        function = getattr(self.env[model], method)
        names = list(inspect.signature(function).parameters)
        names = names if hasattr(function, "_api_model") else ["ids", *names]
        response = self.url_open(
            f"/json/2/{model}/{method}",
            data=json.dumps(dict(zip(names, args, strict=False))),
            headers={"Authorization": f"bearer {self.key}", "Content-Type": "application/json"},
        )
        answer = response.json()
        return REFUSED if not response.ok and "odoo.exceptions" in answer["name"] else answer

    def undone(self, way, *call):
        with closing(self.cr.savepoint()):
            return way(*call)

    @quietly
    def test_every_public_method_answers_as_in_python(self):
        # A workbook holds the second in which it was made, and a comparison ends at this minute.
        self.enterContext(self.clock_at(datetime.now()))
        for (model, method), args in self.calls(*self.own).items():
            expected = self.undone(self.by_python, model, method, args)
            compared = shape if method in ("create_for_model", "import_file") else as_json
            for way in (self.by_xml_rpc, self.by_json_rpc, self.by_json_2):
                with self.subTest(method=f"{model}.{method}", way=way.__name__):
                    own = without_none(expected) if way == self.by_xml_rpc else expected
                    self.assertEqual(compared(self.undone(way, model, method, args)), compared(own))

    @quietly
    def test_figure_that_has_no_value_or_needs_more_than_32_bits(self):
        self.env["res.partner"].create([{"name": "Big", "color": 2**31 - 1}] * 2)
        queries = [
            {"model": "res.partner", "measure": "color:sum", "domain": [["name", "=", "Big"]]},
            {"model": "res.partner", "measure": "color:avg", "domain": [["id", "=", 0]]},
        ]
        for way, nothing in ((self.by_xml_rpc, False), (self.by_json_2, None)):
            large, empty = way("owlboard.metrics", "evaluate", [queries])
            self.assertEqual(large["value"], 2**32 - 2)
            self.assertIs(empty["value"], nothing)

    @quietly
    def test_record_with_cues(self):
        # Odoo's own fields let only an administrator read all of a contact.
        self.user.group_ids |= self.env.ref("base.group_system")
        own = [["id", "=", self.own[2]]]
        for way, nothing in ((self.by_xml_rpc, False), (self.by_json_2, None)):
            [plain] = way("res.partner", "search_read", [own])
            self.assertEqual([name for name in plain if "owlboard" in name], [])
            [named] = way("res.partner", "search_read", [own, ["owlboard_cues"]])
            self.assertIs(named["owlboard_cues"]["deadline_days_left"], nothing)

    def test_read_view_still_takes_its_cards_as_ids(self):
        view = self.viewer()["owlboard.cues"].read_view("res.partner", [], ids=[self.own[2]])
        self.assertEqual(list(view["cards"]), [self.own[2]])
