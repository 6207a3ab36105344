"""Each app's preset, held against that app's own report on Odoo's demo data."""

from odoo.tests import TransactionCase, new_test_user, tagged

from .preset_case import evaluate_tiles

CUSTOMER_INVOICES = [("move_type", "in", ["out_invoice", "out_refund"]), ("state", "=", "posted")]


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestAppPresets(TransactionCase):
    def open_preset(self, name, group):
        """As a plain user of the app, over all the time that demo data can lie in."""
        self.user = new_test_user(self.env, "preset_user", group, tz="Pacific/Auckland")
        board = self.env.ref(f"web_owlboard.board_{name}")
        board.period = "last_365_days"
        self.results = evaluate_tiles(board, self.user)
        self.assertEqual({key: item for key, item in self.results.items() if "error" in item}, {})
        for tile in board.tile_ids:
            if view := (tile.options or {}).get("list_view"):
                self.assertEqual(self.env.ref(view).model, tile.query["model"])

    def report(self, model, domain, measure="__count", dated_by=None):
        if dated_by:
            domain = [*domain, (dated_by, ">=", "today -364d"), (dated_by, "<=", "today")]
        self.env.flush_all()
        [(value,)] = self.env[model].with_user(self.user)._read_group(domain, [], [measure])
        return value

    def assertTiles(self, names, expected):
        self.assertTrue(expected, "the demo data proves nothing here")
        for name in names:
            self.assertAlmostEqual(self.results[name]["value"], expected, places=2, msg=name)

    def redate(self, model, domain, field):
        """Demo records are as old as their database."""
        self.env.flush_all()
        records = self.env[model].with_context(active_test=False).search(domain)
        self.cr.execute(
            f"UPDATE {records._table} SET {field} = now() - interval '2 days' WHERE id IN %s",
            [tuple(records.ids)],
        )
        self.env.invalidate_all()

    def test_crm_agrees_with_pipeline_analysis(self):
        self.redate("crm.lead", [("date_closed", "!=", False)], "date_closed")
        self.open_preset("crm", "sales_team.group_sale_salesman_all_leads")
        pipeline = [("type", "=", "opportunity")]
        won, lost = ([*pipeline, ("won_status", "=", status)] for status in ("won", "lost"))
        revenue = "expected_revenue:sum"
        self.assertTiles(["Won revenue"], self.report("crm.lead", won, revenue))
        self.assertTiles(
            ["Open pipeline", "Pipeline by salesperson", "Pipeline by stage"],
            self.report("crm.lead", [*pipeline, ("won_status", "=", "pending")], revenue),
        )
        losses = self.report("crm.lead", [*lost, ("active", "=", False)])
        self.assertTiles(["Lost by reason"], losses)
        wins = self.report("crm.lead", won)
        self.assertTiles(["Win rate"], wins / (wins + losses))

    def test_project_agrees_with_tasks_analysis(self):
        self.open_preset("project", "project.group_project_manager")
        report = "report.project.task.user"
        # The report also counts archived tasks.
        tasks = [("has_template_ancestor", "=", False), ("task_id.active", "=", True)]
        self.assertTiles(["Tasks by state"], self.report(report, tasks))
        self.assertTiles(["Tasks done"], self.report(report, [*tasks, ("state", "=", "1_done")]))
        self.assertTiles(
            ["Open tasks", "Open tasks by project and stage", "Workload by person"],
            self.report(report, [*tasks, ("is_closed", "=", False)]),
        )

    def test_purchase_agrees_with_purchase_analysis_and_the_orders(self):
        confirmed = [("state", "=", "purchase")]
        self.redate("purchase.order", confirmed, "date_approve")
        self.open_preset("purchase", "purchase.group_purchase_user")
        spent = ["Purchased (untaxed)", "Purchases over time", "Top vendors", "Top products"]
        self.assertTiles(spent, self.report("purchase.report", confirmed, "untaxed_total:sum"))
        self.assertTiles(spent, self.report("purchase.order", confirmed, "amount_untaxed:sum"))
        self.assertTiles(
            ["Purchase orders"],
            self.report("purchase.report", confirmed, "order_id:count_distinct"),
        )
        asked = [("state", "not in", ["purchase", "cancel"])]
        self.assertTiles(
            ["Open requests for quotation"],
            self.report("purchase.report", asked, "untaxed_total:sum"),
        )

    def test_invoicing_agrees_with_invoice_analysis_and_the_ledger(self):
        self.redate("account.move", CUSTOMER_INVOICES, "invoice_date")
        self.open_preset("invoicing", "account.group_account_invoice")
        self.assertTiles(
            ["Invoiced (untaxed)", "Invoiced by month", "Top customers", "Top products"],
            self.report("account.invoice.report", CUSTOMER_INVOICES, "price_subtotal:sum"),
        )
        lines = [("parent_state", "=", "posted"), ("display_type", "=", "payment_term")]
        for tile, kind, sign in (
            ("To receive", "asset_receivable", 1),
            ("To pay", "liability_payable", -1),
        ):
            domain = [*lines, ("account_id.account_type", "=", kind)]
            self.assertTiles(
                [tile], sign * self.report("account.move.line", domain, "amount_residual:sum")
            )

    def test_inventory_agrees_with_the_overview_and_the_stock_report(self):
        self.redate("stock.move", [("state", "=", "done")], "date")
        self.open_preset("inventory", "stock.group_stock_user")
        operations = self.env["stock.picking.type"].with_user(self.user).search([])
        self.assertTiles(
            ["Transfers waiting", "Waiting by operation"],
            sum(item.count_picking_ready + item.count_picking_waiting for item in operations),
        )
        products = (
            self.env["product.product"].with_user(self.user).search([("is_storable", "=", True)])
        )
        self.assertTiles(
            ["Quantity on hand", "Stock by location"], sum(products.mapped("qty_available"))
        )
        delivered = [("state", "=", "done"), ("location_dest_id.usage", "=", "customer")]
        self.assertTiles(
            ["Most delivered products"],
            self.report("stock.move.line", delivered, "quantity_product_uom:sum"),
        )
