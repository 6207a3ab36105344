"""The boards that are measured, as the queries that their tiles send."""

import json
from pathlib import Path
from typing import Any

Query = dict[str, Any]

# There, the figures of the Sales preset are written as plain queries.
PRESETS = Path(__file__).parents[2] / "migrations" / "19.0.1.3.0" / "presets.json"
YEAR = {"model": "sale.order", "date_field": "date_order", "period": "last_365_days"}
SOLD = [("state", "=", "sale")]
TOTAL = "amount_total:sum"
LONE_KPI = {**YEAR, "domain": SOLD, "measure": TOTAL}
TOP_TEN = {"model": "sale.order", "measure": TOTAL, "groupby": ["origin"], "limit": 10}


def reference() -> list[Query]:
    """Six key figures with their previous period, and six charts."""
    figures: list[Query] = [
        {"domain": SOLD, "measure": TOTAL},
        {"domain": SOLD},
        {"domain": SOLD, "measure": "amount_total:avg"},
        {"domain": [("state", "in", ["draft", "sent"])], "measure": TOTAL},
        {"domain": [("invoice_status", "=", "to invoice")], "measure": "amount_untaxed:sum"},
        {"domain": [("state", "=", "cancel")]},
    ]
    charts: list[Query] = [
        {"domain": SOLD, "groupby": ["date_order:month"]},
        {"domain": SOLD, "groupby": ["user_id"]},
        {"domain": SOLD, "groupby": ["team_id"]},
        {"domain": SOLD, "groupby": ["partner_id"], "limit": 10},
        {"groupby": ["state"]},
        {"domain": SOLD, "groupby": ["invoice_status"]},
    ]
    return [
        *({**YEAR, "compare": "previous_period", **query} for query in figures),
        *({**YEAR, "measure": TOTAL, **query} for query in charts),
    ]


def sales_report() -> list[Query]:
    """The tiles of the Sales preset, each moved to `sale.report`."""
    text = PRESETS.read_text(encoding="utf-8")
    for ours, theirs in {
        "sale.order": "sale.report",
        "date_order": "date",
        "amount_untaxed": "price_subtotal",
        "partner_id.commercial_partner_id": "commercial_partner_id",
    }.items():
        text = text.replace(ours, theirs)
    preset = json.loads(text)["sales"]
    queries = []
    for tile in preset["tiles"]:
        query = tile["query"]
        if "date_field" in query:
            query.setdefault("period", preset["period"])
        if tile["kind"] == "kpi" and "period" in query:
            queries.append({**query, "groupby": ["date:day"]})
            query["compare"] = "previous_period"
        queries.append(query)
    return queries
