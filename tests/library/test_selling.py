from odoo.fields import Command
from odoo.tests import tagged

from .library_case import IN_MARCH, JUST_AFTER, MARCH, LibraryCase, moment


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestSelling(LibraryCase):
    def order(self, *lines, at=IN_MARCH, state="sale", currency=None, **values):
        pricelist = self.make(
            "product.pricelist", name="List", currency_id=(currency or self.eur).id
        )
        order = self.make(
            "sale.order",
            {"partner_id": self.customer.id, "date_order": at, "state": state, **values},
            pricelist_id=pricelist.id,
            order_line=[Command.create({"display_type": "line_section", "name": "Goods"})],
        )
        for product, quantity, price, *more in lines:
            own = {"product_id": product.id, "product_uom_qty": quantity, "price_unit": price}
            self.make("sale.order.line", own | dict(*more), order_id=order.id)
        return order

    def test_sales(self):
        (self.desk | self.lamp).invoice_policy = "order"
        contact = self.make("res.partner", name="Ann", parent_id=self.customer.id)
        self.order((self.desk, 2, 100, {"discount": 10, "purchase_price": 50}), (self.lamp, 1, 20))
        self.order((self.desk, 1, 200), currency=self.usd, partner_id=contact.id)
        self.order((self.lamp, 1, 1000), at=JUST_AFTER)
        self.order((self.desk, 1, 5000), state="cancel")
        self.order((self.desk, 1, 70), state="sent")
        self.add_rate(self.usd, 4, "2026-04-01")
        self.lamp.active = False
        self.log_in("sales_team.group_sale_salesman_all_leads")
        self.assertLibrary(
            "sale",
            {
                "revenue": 300,
                "orders": 2,
                "average_order": 150,
                "customers": 1,
                "margin": 200,
                "margin_rate": 2 / 3,
                "quantity": 4,
                "discounts": 20,
                "open_quotations": 70,
                "waiting_quotations": 1,
                "quotations": 4,
                "conversion_rate": 0.5,
                "to_invoice": 1250,  # what is still to come is worth today's rate
            },
        )
        self.assertEqual(
            self.split("sale.revenue", "product_id", period=MARCH), {"Desk": 280, "Lamp": 20}
        )
        self.assertEqual(self.split("sale.revenue", "customer_id", period=MARCH), {"A": 300})
        self.assertEqual(
            self.split("sale.orders", "product_id", period=MARCH), {"Desk": 2, "Lamp": 1}
        )
        self.assertEqual(
            list(self.split("sale.margin_rate", "product_id", period=MARCH).items()),
            [("Lamp", 1), ("Desk", 180 / 280)],
        )
        report = self.viewer()["sale.report"]._read_group(
            [("state", "=", "sale")], [], ["price_subtotal:sum"]
        )
        self.assertEqual(self.figure({"indicator": "sale.revenue"})["value"], report[0][0])

    def test_ecommerce(self):
        website = self.make("website", name="Owl shop", company_id=self.company.id)
        online = {"website_id": website.id}
        self.order((self.desk, 1, 100), **online)
        self.order((self.lamp, 1, 100), currency=self.usd, **online)
        self.order((self.desk, 1, 900))
        self.order((self.desk, 1, 800), state="cancel", **online)
        self.order((self.lamp, 2, 15), state="draft", **online)
        self.order((self.lamp, 1, 700), state="draft", partner_id=website.partner_id.id, **online)
        self.log_in("sales_team.group_sale_salesman_all_leads")
        self.assertLibrary(
            "website_sale",
            {"revenue": 150, "orders": 2, "average_order": 75, "checkout_rate": 2 / 3}
            | {"abandoned_carts": 1, "abandoned_value": 30},
        )

    def test_crm(self):
        ann, bob = (self.make_user(it, "sales_team.group_sale_salesman") for it in ("ann", "bob"))

        def deal(revenue, user, **values):
            own = {"expected_revenue": revenue, "user_id": user.id, "type": "opportunity", **values}
            return self.make("crm.lead", own, name="Deal", company_id=self.company.id)

        won, lost = deal(100, ann) | deal(300, ann), deal(50, ann) | deal(60, bob)
        won.action_set_won()
        won[0].action_archive()
        lost.action_set_lost()
        pending = deal(1000, bob, probability=20, date_deadline="2026-03-20") | deal(500, bob)
        shelved, lead = deal(7000, bob, probability=30), deal(9000, bob, type="lead")
        shelved.active = False
        self.force(won | lost, date_closed=IN_MARCH, day_close=4)
        self.force(won | lost | pending | shelved | lead, create_date=IN_MARCH)
        self.env["crm.lead"].search([("company_id", "=", False)]).company_id = self.env.ref(
            "base.main_company"
        )
        self.log_in("sales_team.group_sale_salesman_all_leads")
        self.assertLibrary(
            "crm",
            {"pipeline": 1500, "open": 2, "new": 7, "leads": 8, "forecast": 200, "days_to_win": 4}
            | {"won_revenue": 400, "won": 2, "lost": 2, "win_rate": 0.5, "average_deal": 200},
        )
        self.assertEqual(self.split("crm.win_rate", "user_id"), {"Ann": 2 / 3, "Bob": 0})

    def test_point_of_sale(self):
        self.load_chart()
        config = self.make("pos.config", name="Owl till")
        session = self.make("pos.session", config_id=config.id)

        def ticket(*lines, state="paid", at=IN_MARCH):
            amounts = dict.fromkeys(
                ("amount_tax", "amount_total", "amount_paid", "amount_return"), 0
            )
            order = self.make("pos.order", amounts, session_id=session.id, date_order=at)
            for product, quantity, price in lines:
                total = {
                    "price_subtotal": quantity * price,
                    "price_subtotal_incl": quantity * price * 1.2,
                }
                own = {"product_id": product.id, "qty": quantity, "price_unit": price, **total}
                self.make("pos.order.line", own, order_id=order.id, name="Line")
            self.force(order, state=state)

        ticket((self.desk, 1, 100), (self.lamp, 2, 10))
        ticket((self.lamp, 3, 10), state="done")
        ticket((self.lamp, -1, 10))
        ticket((self.desk, 9, 100), state="cancel")
        ticket((self.desk, 8, 100), state="draft")
        ticket((self.desk, 7, 100), at=JUST_AFTER)
        self.log_in("point_of_sale.group_pos_user")
        self.assertLibrary(
            "pos",
            {
                "revenue": 140,
                "takings": 168,
                "orders": 2,
                "average_basket": 84,
                "quantity": 5,
                "refunds": 12,
            },
        )

    def test_events(self):
        def event(begin, *states, **values):
            own = {"date_begin": begin, "date_end": begin, **values}
            record = self.make("event.event", own, name="Fair", event_mail_ids=False)
            tickets = self.make(
                "event.registration", *({"name": it} for it in states), event_id=record.id
            )
            for ticket, state in zip(tickets, states, strict=True):
                self.force(ticket, state=state, create_date=IN_MARCH)

        event(IN_MARCH, "done", "done", "done", "open", "cancel", "draft")
        event(IN_MARCH, "open", kanban_state="cancel")
        event(moment(9), "open", "open")
        event(moment(9), "cancel", active=False)
        self.env["event.event"].search([("company_id", "=", False)]).company_id = self.env.ref(
            "base.main_company"
        )
        self.log_in("event.group_event_user")
        self.assertLibrary(
            "event",
            {
                "registrations": 7,
                "expected": 4,
                "attendees": 3,
                "attendance_rate": 0.75,
                "upcoming": 1,
            },
        )

    def test_live_chat(self):
        self.force(self.env["discuss.channel"].search([]), create_date="2020-01-01")
        for failure, end, rating in [
            ("no_failure", "12:10", 5),
            ("no_failure", "12:20", 3),
            ("no_answer", None, 0),
            ("no_agent", None, 0),
        ]:
            own = {"channel_type": "livechat", "livechat_operator_id": self.customer.id}
            self.force(
                self.make("discuss.channel", own, name="Chat"),
                create_date=IN_MARCH,
                livechat_failure=failure,
                livechat_end_dt=end and f"2026-03-10 {end}:00",
                rating_last_value=rating,
            )
        self.force(self.make("discuss.channel", name="General"), create_date=IN_MARCH)
        self.log_in("im_livechat.im_livechat_group_manager")
        self.assertLibrary(
            "livechat", {"chats": 4, "missed": 2, "answer_rate": 0.5, "duration": 15, "rating": 4}
        )
