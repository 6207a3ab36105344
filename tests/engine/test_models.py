"""Models that search or aggregate in their own way."""

from datetime import datetime

from odoo.tests import tagged

from .engine_case import EngineCase


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestOwnAggregates(EngineCase):
    def test_private_events_stay_out_as_in_odoos_own_totals(self):
        owner = self.make_user("owner", "base.group_user")
        start, stop = datetime(2026, 3, 10, 9), datetime(2026, 3, 10, 10)
        self.env["calendar.event"].with_user(owner).create(
            [
                {"name": "Owl", "location": place, "privacy": privacy, "start": start, "stop": stop}
                for place, privacy in (("Clinic", "private"), ("Office", "public"))
            ]
        )
        query = {
            "model": "calendar.event",
            "domain": [("user_id", "=", owner.id)],
            "groupby": ["location"],
        }
        result = self.figure(query)
        self.assertRows(result, [("Office", 1)])
        self.assertEqual(self.viewer()["calendar.event"].search_count(result["domain"]), 1)
        for keys in (
            {"groupby": ["event_id.location"]},
            {"domain": [("event_id.location", "=", "Clinic")]},
            {"domain": [("event_id", "any", [("location", "=", "Clinic")])]},
        ):
            self.assertRefused({"model": "calendar.attendee", **keys}, "access", "private")
        self.assertRows(self.figure(query, owner), [("Clinic", 1), ("Office", 1)])

    def test_weighted_average_and_computed_sums_match_read_group(self):
        admin = self.env.ref("base.user_admin")
        env = self.viewer(admin, allowed_company_ids=admin.company_id.ids)
        for model, measure in (
            ("account.invoice.report", "price_average:avg"),
            ("purchase.report", "price_average:avg"),
            ("stock.quant", "available_quantity:sum"),
            ("stock.quant", "value:sum"),
        ):
            with self.subTest(model=model, measure=measure):
                query = {"model": model, "measure": measure, "groupby": ["product_id"], "limit": 3}
                result = self.figure(query, admin, **env.context)
                self.assertEqual(len(result["rows"]), 3)
                values = [row["value"] for row in result["rows"]]
                self.assertEqual(values, sorted(values, reverse=True))
                others = {"domain": result["others_domain"], "value": result["others"]}
                for figure in (result, others, *result["rows"]):
                    [(expected,)] = env[model]._read_group(figure["domain"], [], [measure])
                    self.assertAlmostEqual(figure["value"], expected, delta=0.005)

    def test_sum_made_in_python_is_converted(self):
        admin = self.env.ref("base.user_admin")
        home = admin.company_id
        admin.company_ids |= self.company
        self.add_rate(home.currency_id, 2)
        domain = [("company_id", "=", home.id)]
        env = self.viewer(admin, allowed_company_ids=[self.company.id, home.id])
        [(in_dollars,)] = env["stock.quant"]._read_group(domain, [], ["value:sum"])
        query = {"model": "stock.quant", "measure": "value:sum", "domain": domain}
        self.assertGreater(in_dollars, 0)
        self.assertAlmostEqual(self.figure(query, admin, **env.context)["value"], in_dollars / 2, 1)

    def test_reports_that_convert_by_themselves_are_not_converted_twice(self):
        admin = self.env.ref("base.user_admin")
        home = admin.company_id
        admin.company_ids |= self.company
        self.add_rate(home.currency_id, 2)
        for model, measure in (
            ("purchase.report", "untaxed_total:sum"),
            ("account.invoice.report", "price_subtotal:sum"),
            ("account.invoice.report", "price_total:sum"),
        ):
            query = {"model": model, "measure": measure, "domain": [("company_id", "=", home.id)]}
            at_home = self.figure(query, admin, allowed_company_ids=home.ids)
            abroad = self.figure(query, admin, allowed_company_ids=[self.company.id, home.id])
            self.assertNotEqual(at_home["value"], 0)
            self.assertAlmostEqual(abroad["value"], at_home["value"] / 2, delta=0.01, msg=measure)
            self.assertEqual(abroad["currency_id"], self.eur.id)

    def test_domains_find_the_records_of_unusual_rows(self):
        admin = self.env.ref("base.user_admin")
        for model, groupby in (
            ("account.move.line", "tax_base_amount"),
            ("ir.attachment", "id"),
            ("crm.lead", "activity_state"),
        ):
            result = self.figure({"model": model, "groupby": [groupby], "limit": 2}, admin)
            others = {"domain": result["others_domain"], "count": result["others_count"]}
            for row in (*result["rows"], others):
                found = self.viewer(admin)[model].search_count(row["domain"])
                self.assertEqual(found, row["count"], (model, row["domain"]))

    def test_keys_that_no_search_could_find_are_refused(self):
        for model, groupby in (
            ("project.task", "personal_stage_type_id"),
            ("account.move.line", "payment_date:month"),
            ("purchase.report", "delay"),
        ):
            query = {"model": model, "groupby": [groupby]}
            self.assertRefused(query, "invalid", "grouped by", self.env.ref("base.user_admin"))

    def test_search_that_rewrites_its_domain_sees_each_querys_own(self):
        self.env["mail.blacklist"].create([{"email": f"{name}@owl.example"} for name in "ab"])
        queries = [
            {"model": "mail.blacklist", "domain": [("email", "=", f"{name}@OWL.example")]}
            for name in "ABC"
        ]
        results = self.evaluate(queries, self.env.ref("base.user_admin"))
        self.assertEqual([result["value"] for result in results], [1, 1, 0])

    def test_every_readable_model_can_be_counted(self):
        admin = self.env.ref("base.user_admin")
        env = self.viewer(admin)
        names = [
            name
            for name, model in env.items()
            if not model._abstract
            and (model._auto or name.endswith("report"))
            and model.has_access("read")
        ]
        self.assertGreater(len(names), 200)
        for start in range(0, len(names), 100):
            batch = names[start : start + 100]
            results = self.evaluate([{"model": name} for name in batch], admin)
            self.assertEqual(
                {
                    name: result.get("value", result)
                    for name, result in zip(batch, results, strict=True)
                },
                {name: env[name].search_count([]) for name in batch},
            )
