from odoo.tests import HttpCase, tagged

from .placement_case import PlacementCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestPlacedReload(PlacementCase, HttpCase):
    def test_an_addons_own_action_keeps_its_app_and_period(self):
        values = {"name": "Own", "tag": "owlboard", "params": {"resId": self.board.id}}
        with_path, without = self.env["ir.actions.client"].create(
            [{**values, "path": "own"}, values]
        )
        for action in (with_path, without):
            self.menu("Own", self.app, action)
        board = self.board.id
        for start, rest in (
            ("own", ""),
            ("own", f"/{board}"),
            (f"action-{without.id}", f"/{board}"),
        ):
            with self.subTest(start + rest):
                self.browser_js(
                    f"/odoo/{start}{rest}?period=last_year",
                    "console.log('test successful')",
                    ready=f"""document.querySelector(".o_menu_brand")?.innerText === "Club"
                        && /Last year/.test(document.querySelector(".o_owlboard_period")?.innerText)
                        && location.pathname === "/odoo/{start}/{board}"
                        && location.search.includes("period=last_year")""",
                    login=self.user.login,
                )

    def test_a_colleagues_link_has_no_breadcrumb_before_the_board(self):
        action = self.place("menu", "Club").menu_id.action
        self.browser_js(
            f"/odoo/action-{action.id}/{self.board.id}",
            """(async () => {
                const { action } = odoo.__WOWL_DEBUG__.root.env.services;
                const trail = () =>
                    action.currentController.config.breadcrumbs.map((it) => it.name);
                const onBoard = trail();
                await action.doAction(MEMBERS);
                const seen = JSON.stringify([onBoard, trail()]);
                if (seen === '[["Pulse"],["Pulse","Members"]]') {
                    console.log("test successful");
                } else {
                    console.error(seen);
                }
            })()""".replace("MEMBERS", str(self.members.id)),
            ready="""!!document.querySelector(".o_owlboard_period")""",
            login=self.user.login,
        )
