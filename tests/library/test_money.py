from odoo.fields import Command
from odoo.tests import tagged

from .library_case import IN_MARCH, JUST_AFTER, MARCH, LibraryCase, day, moment


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestMoney(LibraryCase):
    def setUp(self):
        super().setUp()
        self.load_chart()

    def move(self, kind, amount, on="2026-03-10", due=None, state="posted", **values):
        line = {
            "product_id": self.desk.id,
            "price_unit": amount,
            "tax_ids": values.pop("taxes", False),
        }
        own = {"partner_id": self.customer.id, "invoice_date": on, "date": on, **values}
        move = self.make(
            "account.move",
            {"invoice_payment_term_id": False, "invoice_date_due": due or day(30), **own},
            move_type=kind,
            invoice_line_ids=[Command.create(line)],
        )
        if state != "draft":
            move.action_post()
        if state == "cancel":
            move.button_cancel()
        return move

    def pay(self, move, amount):
        wizard = self.env["account.payment.register"].with_context(
            active_model=move._name, active_ids=move.ids
        )
        return wizard.create({"amount": amount, "payment_date": "2026-03-20"})._create_payments()

    def test_invoicing(self):
        instalments = [
            Command.create({"value": "percent", "value_amount": share, "nb_days": days})
            for share, days in ((30, 0), (70, 60))
        ]
        term = self.make("account.payment.term", name="30/70", line_ids=instalments)
        tax = self.make("account.tax", name="Owl 10%", amount=10)
        self.move(
            "out_invoice",
            1000,
            on=day(-20),
            invoice_payment_term_id=term.id,
            invoice_date_due=False,
        )
        self.pay(
            self.move("out_invoice", 500, due=day(-5), taxes=tax.ids, partner_id=self.other.id), 150
        )
        self.move("out_invoice", 400, currency_id=self.usd.id)
        self.move("out_refund", 50)
        self.move("out_receipt", 30)
        self.move("out_invoice", 7000, state="draft")
        self.move("out_invoice", 8000, state="cancel", due=day(-5))
        self.pay(self.move("in_invoice", 622.27, due=day(-5)), 22.27)
        self.move("in_refund", 100)
        bank = self.env["account.journal"].search(
            [("type", "=", "bank"), ("company_id", "=", self.company.id)]
        )
        for on, amount in (("2026-02-01", 900), ("2026-03-05", -200), ("2026-04-02", 5000)):
            self.make(
                "account.bank.statement.line",
                journal_id=bank.id,
                date=on,
                amount=amount,
                payment_ref="x",
            )
        self.log_in("account.group_account_invoice")
        self.assertLibrary(
            "account",
            {"invoiced": 680, "invoices": 3, "credit_notes": 50, "collected": 150, "cash": 700}
            | {"receivable": 1580, "overdue": 700, "overdue_share": 700 / 1580}
            | {"unpaid_invoices": 4, "late_invoices": 2}
            | {"billed": 522.27, "payable": 500, "payable_overdue": 600, "paid": 22.27},
        )
        owed = self.split("account.receivable", "customer_id")
        self.assertEqual(list(owed.items()), [("A", 1180), ("B", 400)])
        self.assertEqual(
            owed, {it.name: it.with_env(self.env).credit for it in (self.customer, self.other)}
        )
        self.assertEqual(self.split("account.overdue", "customer_id"), {"A": 300, "B": 400})
        self.assertEqual(
            self.figure({"indicator": "account.receivable", "period": MARCH})["value"], 580
        )
        self.assertEqual(
            self.figure({"indicator": "account.payable", "period": MARCH})["value"], 500
        )
        analysis = self.viewer()["account.invoice.report"]._read_group(
            [("state", "=", "posted"), ("move_type", "like", "out_")], [], ["price_subtotal:sum"]
        )
        self.assertEqual(self.figure({"indicator": "account.invoiced"})["value"], analysis[0][0])

    def test_ageing_agrees_with_the_ledger(self):
        for amount, days in ((1, 0), (20, -1), (300, -30), (4000, -31), (50000, -91)):
            self.move("out_invoice", amount, on=day(-100), due=day(days))
        self.move("in_invoice", 7, on=day(-100), due=day(-61))
        undated = self.move("out_invoice", 600000, on=day(-70))
        self.env.flush_all()
        self.cr.execute(
            "UPDATE account_move_line SET date_maturity = NULL WHERE move_id = %s", [undated.id]
        )
        self.env.invalidate_all()
        self.log_in("account.group_account_invoice")
        self.user.tz = "UTC"  # the zone in which `day` counts
        owed = self.split("account.receivable", "due_age")
        self.assertEqual(list(owed.values()), [1, 320, 4000, 600000, 50000])
        self.assertEqual(sum(owed.values()), self.customer.with_env(self.env).credit)
        self.assertEqual(self.split("account.overdue", "due_age"), {**owed, "Not due": 0})
        self.assertEqual(list(self.split("account.payable", "due_age:age(60)").values()), [0, 0, 7])
        shares = self.split("account.overdue_share", "due_age")
        self.assertEqual(list(shares.values()), [0, 1, 1, 1, 1])

    def test_purchase(self):
        self.desk.purchase_method = "purchase"

        def order(quantity, price, state="purchase", approved=IN_MARCH, **values):
            line = {
                "product_id": self.desk.id,
                "product_qty": quantity,
                "price_unit": price,
                "tax_ids": False,
            }
            own = {
                "partner_id": self.other.id,
                "currency_id": self.eur.id,
                "date_order": IN_MARCH,
                **values,
            }
            record = self.make("purchase.order", own, order_line=[Command.create(line)])
            record.write({"state": state, "date_approve": approved})

        order(2, 100)
        order(1, 200, currency_id=self.usd.id)
        order(1, 900, approved=JUST_AFTER)
        order(1, 800, state="cancel")
        order(1, 70, state="sent", approved=False)
        order(1, 10, state="draft", approved=False, date_order=moment(5))
        self.log_in("purchase.group_purchase_user")
        self.assertLibrary(
            "purchase",
            {"spend": 300, "orders": 2, "average_order": 150, "quantity": 3}
            | {"open_requests": 80, "late_requests": 1, "to_bill": 3},
        )

    def test_expenses(self):
        employee = self.make("hr.employee", name="Ann")
        for amount, state, values in [
            (100, "approved", {}),
            (40, "posted", {"currency_id": self.usd.id}),
            (60, "paid", {"payment_mode": "company_account"}),
            (7, "submitted", {}),
            (800, "refused", {}),
            (900, "draft", {}),
        ]:
            own = {
                "total_amount_currency": amount,
                "date": "2026-03-10",
                "tax_ids": False,
                **values,
            }
            self.force(
                self.make("hr.expense", own, name="Taxi", employee_id=employee.id), state=state
            )
        self.log_in("hr_expense.group_hr_expense_user")
        self.assertLibrary(
            "expenses",
            {"total": 180, "count": 3, "average": 60, "to_approve": 7, "to_reimburse": 120},
        )
