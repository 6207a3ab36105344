import json
import tempfile
from pathlib import Path
from unittest.mock import patch

from odoo.tests import TransactionCase, tagged

FILES = "odoo.addons.web_owlboard.models.indicators.files"


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestIndicatorFiles(TransactionCase):
    def setUp(self):
        super().setUp()
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name, "owls.json")
        self.app = self.env["ir.module.module"].create({"name": "some_app", "state": "installed"})
        self.startPatcher(patch(f"{FILES}.addon_files", lambda *_args: [("some_app", self.path)]))
        self.addCleanup(self.registry.clear_cache, "stable")
        self.item = {
            "key": "owl.all",
            "name": {"en_US": "Owls", "es_ES": "Búhos"},
            "model": "res.partner",
        }

    def release(self, *more, **changes):
        self.path.write_text(
            json.dumps({"indicators": [*more, {**self.item, **changes}]}), "utf-8-sig"
        )
        indicators = self.env["owlboard.indicator"]
        indicators._follow_files()
        return indicators.with_context(active_test=False).search([("key", "=", "owl.all")])

    def test_it_comes_and_goes_with_its_app_and_keeps_its_changes(self):
        self.assertFalse(self.release(modules=["sale"]))
        indicator = self.release()
        indicator.good = "down"
        self.app.module_uninstall()
        [result] = self.env["owlboard.metrics"].evaluate([{"indicator": "owl.all"}])
        self.assertIn("Is its app installed?", result["error"]["message"])
        self.app.state = "installed"
        self.assertRecordValues(
            self.release(), [{"id": indicator.id, "active": True, "good": "down"}]
        )

    def test_it_follows_a_release_except_in_what_was_changed(self):
        self.release().name = "Our owls"
        indicator = self.release(name="Birds", description="All birds.", measure="color:sum")
        self.assertEqual((indicator.name, indicator.description), ("Our owls", "All birds."))
        self.assertEqual(indicator.definition["measure"], "color:sum")
        indicator.definition = {"model": "res.country"}
        self.release(name="Birds", description="Some birds.")
        self.assertEqual(
            (indicator.description, indicator.definition), ("All birds.", {"model": "res.country"})
        )
        self.assertTrue(indicator.is_changed)
        indicator.action_restore()
        self.assertRecordValues(
            indicator, [{"name": "Birds", "description": "Some birds.", "is_changed": False}]
        )

    def test_names_reach_the_variants_of_a_language(self):
        indicator = self.release()
        self.env["res.lang"]._activate_lang("es_MX")
        self.env["ir.module.module"]._load_module_terms(["web_owlboard"], ["es_MX"])
        self.assertEqual(indicator.with_context(lang="es_MX").name, "Búhos")
        self.assertFalse(indicator.is_changed)

    def test_a_fault_is_logged_and_stops_nothing(self):
        faulty = [
            5,
            {**self.item, "key": "Owl"},
            {**self.item, "key": "owl.a", "records": "none"},
            {**self.item, "key": "owl.b", "measure": "gone:sum"},
        ]
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING") as logs:
            self.assertTrue(self.release(*faulty))
            self.path.write_text("{")
            self.env["owlboard.indicator"]._follow_files()
        self.assertEqual(len(logs.output), 5)

    def test_what_would_go_unnoticed_is_logged_with_the_nearest_word(self):
        contacts = {"model": "res.partner", "dimensions": {"land": "contry_id", "x": "of_an_app"}}
        document = {
            "indicator": [],
            "dimensions": {"land": {"name": "Land", "synonym": "nation"}},
            "records": {"contacts": contacts},
            "indicators": [
                {"key": "owl.a", "name": "A", "records": "contact"},
                {"key": "owl.b", "name": "B", "records": "contacts", "measure": "colour:sum"},
                {"key": "owl.c", "name": "C", "records": "contacts", "modules": ["maill"]},
            ],
        }
        self.path.write_text(json.dumps(document))
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING") as logs:
            self.env["owlboard.indicator"]._follow_files()
        meant = [line.rpartition("Did you mean ")[2] for line in logs.output]
        words = ("contacts", "color", "indicators", "synonyms", "country_id", "mail")
        self.assertEqual(meant, [f"“{word}”?" for word in words])
        self.assertIn("owl.a", logs.output[0])

    def test_one_that_a_release_drops_is_archived_and_still_serves(self):
        other = {**self.item, "key": "owl.other"}
        indicator = self.release(other)
        self.path.write_text(json.dumps({"indicators": [other]}))
        indicator._follow_files()
        self.assertFalse(indicator.active)
        [result] = self.env["owlboard.metrics"].evaluate([{"indicator": "owl.all"}])
        self.assertGreater(result["value"], 0)
