"""Runs the addon's Hoot tests in a browser. OWLBOARD_HOOT_FILTER keeps those whose name has it."""

import os
import re
from urllib.parse import urlencode

from odoo.tests import HttpCase, no_retry, tagged


def stops_the_run(console_error):
    """Hoot reports a failed test and goes on to the next."""
    return "[HOOT]" not in console_error


@tagged("post_install", "-at_install", "owlboard_hoot")
class HootCase(HttpCase):
    def run_hoot(self, preset):
        # Not Hoot's `id` parameter: given an unknown one, it runs the tests of every addon.
        wanted = "|".join(map(re.escape, os.environ.get("OWLBOARD_HOOT_FILTER", "").split(",")))
        query = {
            "filter": f"/^(?=@web_owlboard/).*({wanted})/",
            "loglevel": 2,
            "preset": preset,
            "timeout": 15000,
        }
        self.browser_js(
            f"/web/tests?headless&{urlencode(query)}",
            code="",
            login="admin",
            timeout=900,
            success_signal="[HOOT] Test suite succeeded",
            error_checker=stops_the_run,
        )


class TestHootDesktop(HootCase):
    @no_retry
    def test_desktop(self):
        self.run_hoot("desktop")


class TestHootMobile(HootCase):
    browser_size = "375x667"
    touch_enabled = True

    @no_retry
    def test_mobile(self):
        self.run_hoot("mobile")
