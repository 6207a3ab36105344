from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

REVENUE = {"indicator": "sale.revenue"}
RANKED = {"order": "value desc", "limit": 10}
OWING = {"indicator": "account.receivable", "groupby": ["customer_id"], **RANKED}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestAsk(SalesEngineCase):
    def setUp(self):
        super().setUp()
        self.user.group_ids |= self.env.ref("account.group_account_invoice")

    def ask(self, text, *more, lang="en_US"):
        with self.clock_at("2026-03-15 12:00:00"):
            return self.viewer(lang=lang)["owlboard.indicator"].ask(text, *more)

    def assertAnswers(self, cases, lang="en_US"):
        for text, query in cases.items():
            answer = self.ask(text, lang=lang)
            self.assertEqual((answer["query"], answer["ignored"]), (query, []), text)
            self.figure(query)

    def test_fiscal_years_and_quarters(self):
        by_quarter = {**REVENUE, "groupby": ["date:fiscal_quarter"]}
        self.assertAnswers(
            {
                "revenue last fiscal quarter": {**REVENUE, "period": "last_fiscal_quarter"},
                "revenue fiscal quarter to date": {**REVENUE, "period": "fiscal_quarter_to_date"},
                "revenue by fiscal quarter": {**by_quarter, "period": "this_fiscal_year"},
                "revenue by fiscal quarter last fiscal year": {
                    **by_quarter,
                    "period": "last_fiscal_year",
                },
            }
        )
        by_year = {**REVENUE, "groupby": ["date:fiscal_year"], "period": "all_time"}
        self.assertEqual(self.ask("revenue by fiscal year")["query"], by_year)

    def test_english(self):
        self.assertAnswers(
            {
                "revenue by salesperson last quarter": {
                    **REVENUE,
                    "groupby": ["user_id"],
                    "period": "last_quarter",
                },
                "Top 5 customers by overdue": {**OWING, "indicator": "account.overdue", "limit": 5},
                "Who owes us most?": OWING,
                "who sells most": {**REVENUE, "groupby": ["user_id"], **RANKED},
                "win rate by salesperson": {"indicator": "crm.win_rate", "groupby": ["user_id"]},
                "sales by sales team, monthly": {
                    **REVENUE,
                    "groupby": ["date:month", "team_id"],
                    "period": "last_12_months",
                },
                "the three worst products": {
                    **REVENUE,
                    "groupby": ["product_id"],
                    "order": "value asc",
                    "limit": 3,
                },
                "revenu by contry in 2025": {
                    **REVENUE,
                    "groupby": ["country_id"],
                    "period": {"from": "2025-01-01", "to": "2025-12-31"},
                },
                "revenue in November": {
                    **REVENUE,
                    "period": {"from": "2025-11-01", "to": "2025-11-30"},
                },
                "revenue Q1 last year": {
                    **REVENUE,
                    "period": {"from": "2025-01-01", "to": "2025-03-31"},
                },
                "how many quotations in the last 3 months": {
                    "indicator": "sale.quotations",
                    "period": "last_3_months",
                },
                "number of overdue invoices": {"indicator": "account.late_invoices"},
                "aged receivables": {"indicator": "account.receivable", "groupby": ["due_age"]},
                "invoices overdue": {"indicator": "account.overdue"},
                "revenue vs last year": {
                    **REVENUE,
                    "compare": "same_span_last_year",
                    "period": "this_year",
                },
                "overdue today": {"indicator": "account.overdue"},
                "my revenue": {**REVENUE, "domain": "[('user_id', '=', uid)]"},
                "revenue of owl desk": {
                    **REVENUE,
                    "domain": f"[('product_id', 'in', [{self.product.id}])]",
                },
                "revenue in the United States": {
                    **REVENUE,
                    "domain": f"[('partner_id.country_id', 'in', [{self.env.ref('base.us').id}])]",
                },
            }
        )

    def test_months_and_years(self):
        for words, (first, last) in {
            "since June": ("2025-06-01", "2026-03-15"),
            "last March": ("2025-03-01", "2025-03-31"),
            "from January to February": ("2026-01-01", "2026-02-28"),
            "from November to February": ("2025-11-01", "2026-02-28"),
            "from 2024 to 2025": ("2024-01-01", "2025-12-31"),
            "May to June 2024": ("2024-05-01", "2024-06-30"),
        }.items():
            self.assertAnswers(
                {f"revenue {words}": {**REVENUE, "period": {"from": first, "to": last}}}
            )
        self.assertEqual(self.ask("revenue in May and June")["ignored"], ["June"])

    def test_names_of_records(self):
        self.product.name = "Task Stool"
        places = [self.env.ref(f"base.{code}") for code in ("us", "fr")]
        buyers = self.env["res.partner"].create(
            [{"name": f"Myrtle {it.code}", "country_id": it.id} for it in places]
            + [{"name": "Nowhere"}]
        )
        for buyer, amount in zip(buyers, (100, 20, 3), strict=True):
            self.order(
                amount, state="sale", partner_id=buyer.id, user_id=amount == 20 and self.user.id
            )
        self.user.name = "Ann Owlish"
        for text, value in {
            "revenue in the US": 100,
            "sales USA": 100,
            "revenue in France and the United States": 120,
            "revenue except France": 103,
            "revenue not in the US and France": 3,
            "sales by Ann Owlish": 20,
            "revenue salesperson Ann Owlish": 20,
            "how many Task Stools did we sell": 3,
        }.items():
            answer = self.ask(text)
            result = self.figure(answer["query"])
            self.assertEqual(
                (result["value"], result["rows"], answer["ignored"]), (value, [], []), text
            )
        self.assertEqual(self.ask("revenue by state")["ignored"], ["state"])
        self.assertEqual(
            self.ask("revenue from Myrtle")["problems"],
            ["Write the whole name: Myrtle US or Myrtle FR."],
        )

    def test_french_and_spanish(self):
        by_country = {**REVENUE, "groupby": ["country_id"], "period": "this_year"}
        win_rate = {"indicator": "crm.win_rate", "groupby": ["user_id"]}
        for lang in ("fr_FR", "es_ES"):
            self.env["res.lang"]._activate_lang(lang)
        self.assertAnswers(
            {
                "chiffre d\u2019affaires par pays cette année": by_country,
                "CA par pays cette annee": by_country,
                "revenue by country this year": by_country,
                "taux de réussite par vendeur": win_rate,
                "Qui nous doit le plus ?": OWING,
                "ventes sur 3 ans": {**REVENUE, "period": "last_3_years"},
                "ventes de mars à mai 2024": {
                    **REVENUE,
                    "period": {"from": "2024-03-01", "to": "2024-05-31"},
                },
                "ventes des 30 derniers jours": {**REVENUE, "period": "last_30_days"},
                "les 5 meilleurs clients": {
                    **REVENUE,
                    "groupby": ["customer_id"],
                    **RANKED,
                    "limit": 5,
                },
            },
            "fr_FR",
        )
        self.assertAnswers(
            {"ingresos por país este año": by_country, "¿Quién nos debe más?": OWING}, "es_ES"
        )

    def test_no_word_is_dropped_in_silence(self):
        for text, ignored in {
            "revenue without taxes": ["without taxes"],
            "revenue > 1000": ["> 1000"],
            "revenue and margin and overdue": ["margin", "overdue"],
            "revenue this year last month": ["last month"],
            "revenue by team by country by product": ["product"],
            "revenue older than 60 days": ["older than 60 days"],
            "average overdue": ["average"],
            "number of turnover": ["number of"],
            "win rate by team as a pie": ["pie"],
            "revenue last 99999 years": ["last 99999 years"],
            "<b>revenue</b>": ["<b>", "</b>"],
            "unicorns by team": ["unicorns"],
        }.items():
            self.assertEqual(self.ask(text)["ignored"], ignored, text)
        answer = self.ask("overdue by product in 2025")
        self.assertEqual(answer["ignored"], ["product", "2025"])
        self.assertIn("“Overdue” cannot be split or filtered by Product.", answer["problems"])

    def test_it_tells_what_it_took_each_word_for_and_what_else_they_could_mean(self):
        answer = self.ask("top customers")
        told = [(it["words"], it["effect"]) for it in answer["understood"]]
        self.assertEqual(told, [("", "indicator"), ("top", "rank"), ("customers", "split")])
        key = answer["others"][0][0]
        self.assertEqual(self.ask("top customers", key)["query"]["indicator"], key)

    def test_a_managers_indicator_is_found_by_its_synonym_and_its_fields_label(self):
        definition = {"model": "sale.order", "dimensions": {"own": "pricelist_id"}}
        self.env["owlboard.indicator"].create(
            {"name": "Papers", "synonyms": "forms", "definition": definition}
        )
        self.env["owlboard.indicator"].search([("key", "=", "sale.revenue")]).copy()
        self.assertEqual(self.ask("top customers")["query"]["indicator"], "sale.revenue")
        self.assertAnswers(
            {"forms by pricelist": {"indicator": "custom.papers", "groupby": ["own"]}}
        )

    def test_records_are_found_by_their_menus(self):
        models = {it["model"]: it for it in self.viewer()["owlboard.metrics"].readable_models()}
        [bills] = [it for it in models["account.move"]["menus"] if it["name"] == "Bills"]
        self.assertEqual(bills["path"], "Invoicing / Vendors")
        self.assertIn("in_invoice", bills["domain"])
        self.assertNotIn("Inventory", str([it["menus"] for it in models.values()]))
