"""Targets follow the period, the filters and the viewer. It is 10 April, a third of the month."""

from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.tests import freeze_time, tagged
from odoo.tools import mute_logger

from ..engine.engine_case import SalesEngineCase
from ..tiles.test_reading import figure_of

APRIL = ("2026-04-01", "2026-04-30")
REVENUE = {"indicator": "sale.revenue", "period": "this_month", "target": True}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-04-10 12:00:00")
class TestTargets(SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.group_ids += cls.env.ref("web_owlboard.group_manager")
        cls.ann, cls.bob, cls.cy = (
            cls.make_user(name, "sales_team.group_sale_salesman", tz="Asia/Tokyo")
            for name in ("ann", "bob", "cy")
        )
        for seller, amount in ((cls.ann, 1200), (cls.bob, 300)):
            cls.order(amount, at="2026-04-05 12:00:00", user_id=seller.id, state="sale")

    def target(self, value, holder=None, days=APRIL, key="sale.revenue", **values):
        indicator = self.env["owlboard.indicator"].search([("key", "=", key)])
        own = {"dimension": "user_id", "res_id": holder.id} if holder else {}
        return self.env["owlboard.target"].create(
            {
                "indicator_id": indicator.id,
                "value": value,
                "company_id": self.company.id,
                "date_from": days[0],
                "date_to": days[1],
                **own,
                **values,
            }
        )

    def sellers_targets(self):
        for seller, value in ((self.ann, 3000), (self.bob, 3000), (self.cy, 600)):
            self.target(value, seller)

    def held(self, user=None, **keys):
        result = self.figure(REVENUE | keys, user)
        return result["target"], result["expected"]

    def test_a_sum_is_shared_out_by_days(self):
        self.target(3000)
        self.target(6200, days=("2026-03-01", "2026-03-31"))
        self.assertEqual(self.held(), (3000, 1000))
        self.assertEqual(self.held(period="today"), (100, 100))
        self.assertEqual(self.held(period="last_15_days"), (2000, 2000))
        self.assertEqual(self.held(period="next_month"), (None, None))
        self.assertEqual(self.held(period=None), (None, None))

    def test_days_without_a_target_get_no_verdict(self):
        self.target(3000)
        result = self.figure(REVENUE | {"period": "this_year"})
        self.assertEqual((result["target"], result.get("pace")), (3000, None))
        self.assertIn("have no target", result["target_note"])

    def test_peoples_targets_stand_in_for_the_companys(self):
        self.sellers_targets()
        self.assertEqual(self.held(), (6600, 2200))
        self.target(9000, days=("2026-04-16", "2026-04-30"))
        self.assertEqual(self.held(), (3300 + 9000, 2200))

    def test_a_level_is_neither_shared_out_nor_added_up(self):
        for key in ("sale.average_order", "account.receivable"):
            self.target(500, days=("2026-01-01", "2026-12-31"), key=key)
        self.user.group_ids += self.env.ref("account.group_account_invoice")
        self.assertEqual(self.held(indicator="sale.average_order", period="this_week"), (500, 500))
        self.assertEqual(self.held(indicator="account.receivable", period=None), (500, 500))
        for seller in (self.ann, self.bob):
            self.target(0.5, seller, key="sale.conversion_rate")
        self.assertEqual(self.held(indicator="sale.conversion_rate"), (None, None))
        self.assertEqual(self.held(self.ann, indicator="sale.conversion_rate"), (0.5, 0.5))

    def test_filters_choose_the_targets(self):
        self.target(9000)
        self.sellers_targets()
        two = f"[('user_id', 'in', {(self.ann | self.cy).ids})]"
        self.assertEqual(self.held(domain=two), (3600, 1200))
        self.assertEqual(self.held(within=[{"groupby": "user_id", "key": self.cy.id}]), (600, 200))
        for domain in (
            [("customer_id", "=", self.customer.id)],
            [("user_id", "in", (self.ann | self.user).ids)],
            [("user_id", "!=", self.ann.id)],
            ["|", ("user_id", "=", self.ann.id), ("user_id", "=", False)],
            [("user_id", "=", self.ann.id), ("amount_total", ">", 5)],
        ):
            result = self.figure(REVENUE | {"domain": domain})
            self.assertEqual(
                (result["target"], result["target_note"]), (None, "No target matches this filter.")
            )

    def test_companies_are_converted(self):
        self.other_company.currency_id = self.usd
        self.user.company_ids += self.other_company
        self.add_rate(self.usd, 2)
        self.target(3000)
        self.target(1200, company_id=self.other_company.id)
        both = (self.company | self.other_company).ids
        self.assertEqual(self.figure(REVENUE, allowed_company_ids=both)["target"], 3600)
        self.assertEqual(self.figure(REVENUE, allowed_company_ids=both[:1])["target"], 3000)

    def test_rows_have_their_pace_and_those_without_a_result_a_row(self):
        self.sellers_targets()
        query = {"indicator": "sale.revenue", "groupby": ["user_id"]}
        options = {"compare": True, "measures": [{"query": {"indicator": "sale.average_order"}}]}
        result = self.figure(figure_of("table", query, options))
        self.assertEqual(
            [
                (
                    *it["labels"],
                    it["value"],
                    it["expected"],
                    it["pace"]["state"],
                    it["pace"]["tone"],
                )
                for it in result["rows"]
            ],
            [
                ("Ann", 1200, 1000, "ahead", "good"),
                ("Bob", 300, 1000, "behind", "bad"),
                ("Cy", 0, 200, "behind", "bad"),
            ],
        )
        self.assertEqual(result["rows"][0]["pace"]["projected"], 3600)
        self.assertEqual(result["also"][0]["values"], [1200, 300, None])
        self.assertFinds(result["rows"][2]["domain"], self.env["sale.order"])
        cut = self.figure(figure_of("leaderboard", {**query, "limit": 2}))
        self.assertEqual(len(cut["rows"]), 2)

    def test_buckets_have_their_share(self):
        self.target(3000)
        for running, expected in ((None, [400, 700]), ("period", [400, 1100])):
            rows = self.figure(REVENUE | {"groupby": ["date:week"], "running": running})["rows"]
            self.assertEqual([row["target"] for row in rows[:2]], expected)

    def test_the_start_of_a_month_is_not_red(self):
        self.target(3100, days=("2026-05-01", "2026-05-31"))
        for day, tone in (("01", "good"), ("03", "fair"), ("12", "bad")):
            with freeze_time(f"2026-05-{day} 08:00:00"):
                self.assertEqual(self.figure(REVENUE)["pace"]["tone"], tone, day)

    def test_where_less_is_better_it_turns_round(self):
        target = self.target(3000)
        self.assertEqual(self.figure(REVENUE)["pace"]["state"], "ahead")
        target.indicator_id.good = "down"
        pace = self.figure(REVENUE)["pace"]
        self.assertEqual((pace["state"], pace["tone"], pace["gap"]), ("behind", "bad", 500))

    def test_a_limited_person_sees_only_their_own_by_any_route(self):
        company = self.target(9000)
        self.sellers_targets()
        self.env.invalidate_all()
        model = self.viewer(self.cy)["owlboard.target"]
        self.assertEqual(self.held(self.cy), (600, 200))
        self.assertEqual(self.held(self.cy, domain=[("user_id", "=", self.ann.id)]), (None, None))
        rows = self.figure(REVENUE | {"groupby": ["user_id"]}, self.cy)["rows"]
        self.assertEqual([(*row["labels"], row["target"]) for row in rows], [("Cy", 600)])
        self.assertEqual(model.search([]).mapped("value"), [600])
        self.assertEqual(model._read_group([], [], ["value:sum"]), [(600,)])
        self.assertFalse(model.search([("is_visible", "=", False)]))
        for route in (
            lambda: company.with_env(model.env).read(["value"]),
            lambda: model.search([]).write({"value": 1}),
            lambda: model.read_grid("sale.revenue", 2026),
        ):
            self.assertRaises(AccessError, route)
        outsider = self.make_user("outsider", "base.group_user")
        self.assertFalse(self.viewer(outsider)["owlboard.target"].search([]))

    def test_what_is_refused_is_named(self):
        self.target(1, self.ann)
        for values, cause in [
            (
                {"holder": self.ann, "days": ("2026-04-30", "2026-06-30")},
                "overlaps “Revenue for Ann, 04/01/2026",
            ),
            ({"dimension": "colour", "res_id": 1}, "“colour”"),
            ({"dimension": "user_id", "res_id": 10**8}, "a record that exists"),
            ({"res_id": self.ann.id}, "no targets by"),
        ]:
            with (
                self.subTest(cause),
                self.assertRaisesRegex(ValidationError, cause),
                self.cr.savepoint(),
            ):
                self.target(2, **values)
        self.assertRefused({"model": "sale.order", "target": True}, "invalid", "only an indicator")

    @mute_logger("odoo.models", "odoo.sql_db")
    def test_odoos_import_takes_names(self):
        model = self.viewer()["owlboard.target"]
        columns = ["indicator_id", "holder", "date_from", "date_to", "value"]
        line = ["sale.revenue", "ann", *APRIL, "1500"]
        failed = model.load(columns, [line, ["sale.revenue", "Nobody Here", *APRIL, "1"]])
        self.assertIn("Nobody Here", failed["messages"][0]["message"])
        self.assertFalse(model.search([]))
        self.assertFalse(model.load(columns, [line])["messages"])
        self.assertEqual(self.held(self.ann), (1500, 500))

    @mute_logger("odoo.models", "odoo.sql_db")
    def test_an_import_refuses_percentages_and_empty_cells(self):
        model = self.viewer()["owlboard.target"].with_context(import_file=True)
        columns = ["indicator_id", "date_from", "date_to", "value"]
        failed = model.load(columns, [["sale.conversion_rate", *APRIL, "50"]])
        self.assertIn("write 0.5 for 50%.", failed["messages"][0]["message"])
        failed = model.load(columns, [["sale.revenue", *APRIL, ""]])
        self.assertIn("is empty", failed["messages"][0]["message"])
        values = {"sale.conversion_rate": "0.5", "sale.revenue": "50", "sale.orders": "0"}
        lines = [[key, *APRIL, value] for key, value in values.items()]
        self.assertFalse(model.load(columns, lines)["messages"])

    def test_names_match_by_whole_words(self):
        self.cy.write({"name": "Joquilla  Zweig", "email": "jz@example.com"})
        names = ["Zweig, Joquilla", "joquilla", "JZ@example.com", "Quilla", " "]
        found = self.viewer()["owlboard.target"].find_holders("sale.revenue", "user_id", names)
        self.assertEqual([it.get("res_id") for it in found], [self.cy.id] * 3 + [None] * 2)

    def test_next_year_starts_from_the_last_twelve_months_that_have_ended(self):
        for amount, day in ((70, "2025-04-20"), (5, "2025-12-05"), (9, "2026-02-05")):
            self.order(amount, at=f"{day} 12:00:00", user_id=self.bob.id, state="sale")
        for dimension, step, expected in (
            ("user_id", "month", [0, 9, 0, 70, 0, 0, 0, 0, 0, 0, 0, 5]),
            ("user_id", "quarter", [9, 70, 0, 5]),
            ("user_id", "year", [84]),
            (False, "year", [84]),
        ):
            grid = self.viewer()["owlboard.target"].read_grid("sale.revenue", 2027, dimension, step)
            self.assertEqual([it or 0 for it in grid["rows"][-1]["last_results"]], expected)
            self.assertEqual(grid["last_days"], {"from": "2025-04-01", "to": "2026-03-31"})

    def test_the_grid_saves_whole_rows_or_nothing(self):
        model = self.viewer()["owlboard.target"]
        self.order(70, at="2025-05-05 12:00:00", user_id=self.bob.id, state="sale")
        rows = [{"res_id": self.ann.id, "cells": [900, 910, None, 0]}]
        model.save_grid("sale.revenue", 2026, "user_id", "quarter", rows)
        grid = model.read_grid("sale.revenue", 2026, "user_id")
        self.assertEqual(
            [(it["name"], it["cells"], it["last_results"][1]) for it in grid["rows"]],
            [("Ann", [900, 910, None, 0], None), ("Bob", [None] * 4, 70)],
        )
        by_month = model.read_grid("sale.revenue", 2026, "user_id", "month")
        self.assertEqual(by_month["rows"][0]["cells"][:4], [310, 280, 310, 300])
        for bad in (
            {"res_id": 10**8, "cells": [1] * 4},
            {"res_id": self.bob.id, "cells": ["1"] * 4},
        ):
            with self.assertRaises(UserError):
                changed = {"res_id": self.ann.id, "cells": [1] * 4}
                model.save_grid("sale.revenue", 2026, "user_id", "quarter", [changed, bad])
        self.assertEqual(sorted(model.search([]).mapped("value")), [0, 900, 910])

    def test_the_grid_leaves_a_target_for_other_days_alone(self):
        model = self.viewer()["owlboard.target"]
        rows = [{"res_id": self.ann.id, "cells": [900]}]
        model.save_grid("sale.revenue", 2026, "user_id", "year", rows)
        self.assertEqual(model.read_grid("sale.revenue", 2026)["set_by"], ["user_id"])
        model.search([]).date_to = "2026-06-15"
        with self.assertRaisesRegex(UserError, "not for whole months"):
            model.save_grid("sale.revenue", 2026, "user_id", "year", rows)

    def test_a_name_that_is_no_person_asks_for_its_dimension(self):
        indicator = self.env["owlboard.indicator"].search([("key", "=", "sale.revenue")])
        values = {"indicator_id": indicator.id, "date_from": "2026-01-01", "date_to": "2026-01-31"}
        with self.assertRaisesRegex(UserError, "North.*team_id"):
            self.viewer()["owlboard.target"].create({**values, "holder": "North"})

    def test_targets_cost_the_same_for_any_number_of_tiles(self):
        self.target(3000)
        one, many = (len(self.statements_of([REVENUE] * count)) for count in (1, 6))
        self.assertEqual(one, many)
