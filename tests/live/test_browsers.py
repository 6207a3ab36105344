from contextlib import ExitStack
from unittest.mock import patch

from odoo.fields import Command
from odoo.tests import HttpCase, tagged
from odoo.tests.common import HOST, TEST_CURSOR_COOKIE_NAME, ChromeBrowser

from ..sales_case import SalesCase

FIGURES = "[...document.querySelectorAll('.o_owlboard_tile .o_owlboard_value')]"
CONFIRM = "document.querySelector('.o_form_view button[name=action_confirm]')"
LISTEN = """
    window.heard = new Set();
    const bus = odoo.__WOWL_DEBUG__.root.env.services.bus_service;
    bus.subscribe("owlboard.changed", ({ model }) => heard.add(model));
    bus.workerState === "CONNECTED"
"""


def shows(figures: str) -> str:
    return f"{FIGURES}.map((el) => el.innerText).join() === '{figures}'"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestLiveBrowsers(SalesCase, HttpCase):
    def test_confirmed_order_reaches_the_other_users_board(self) -> None:
        viewer = self.seller(
            "live_viewer", self.abroad, "sales_team.group_sale_manager", tz="Asia/Tokyo"
        )
        seller = self.seller("live_seller", self.abroad)
        order = self.sell(seller, 100, state="draft")
        tiles = [
            {"name": model, "query": {"model": model, "domain": "[('state', '=', 'sale')]"}}
            for model in ("sale.order", "sale.report")
        ]
        board = self.env["owlboard.board"].create(
            {"name": "Live", "user_id": viewer.id, "tile_ids": list(map(Command.create, tiles))}
        )
        self.addCleanup(self.registry.clear_cache, "stable")
        self.env.cr.flush()
        self.env.cr.postcommit.clear()
        # Or the viewer would be sent what happened above, and refresh for that.
        self.env["bus.bus"].search([]).unlink()
        wait_ready = ChromeBrowser._wait_ready

        def confirm_order(board_browser: ChromeBrowser, ready: str) -> bool:
            self.assertTrue(wait_ready(board_browser, ready))
            self.assertTrue(wait_ready(board_browser, LISTEN))
            seller_browser.set_cookie(TEST_CURSOR_COOKIE_NAME, self.http_request_key, "/", HOST)
            seller_browser.navigate_to(f"{self.base_url()}/odoo/sale.order/{order.id}")
            try:
                self.assertTrue(wait_ready(seller_browser, f"Boolean({CONFIRM})"))
                self.assertTrue(wait_ready(seller_browser, f"{CONFIRM}.click(); true"))
                self.assertTrue(wait_ready(board_browser, shows("1,1")))
            finally:
                seller_browser.navigate_to("about:blank", wait_stop=True)
            # Not by polling: the viewer's browser has received the signal.
            return bool(wait_ready(board_browser, "heard.has('sale.report')", 5))

        with ExitStack() as stack:
            seller_browser = ChromeBrowser(self)
            stack.callback(seller_browser.stop)
            self.authenticate(seller.login, seller.login, browser=seller_browser)
            self.session = None  # or the viewer's login would end it
            # `browser_js` opens the viewer's browser, with the bus on; the seller acts as it waits.
            stack.enter_context(patch.object(ChromeBrowser, "_wait_ready", confirm_order))
            self.browser_js(
                f"/odoo/owlboard/{board.id}",
                "console.log('test successful')",
                ready=shows("0,0"),
                login=viewer.login,
            )
        self.assertEqual(order.state, "sale")
