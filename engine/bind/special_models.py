"""Facts about Odoo's own models that their fields do not tell."""

from odoo.fields import Domain
from odoo.models import BaseModel

from .private_events import unmasked_records

# Amounts of reports, and the field with their true currency. None means that the report has
# already converted them to the current company's, whatever its `currency_id` says.
REPORT_CURRENCIES: dict[str, dict[str, str | None]] = {
    "purchase.report": dict.fromkeys(("price_total", "price_average", "untaxed_total")),
    "account.invoice.report": {
        **dict.fromkeys(("price_subtotal", "price_average", "price_margin", "inventory_value")),
        "price_total": "company_currency_id",
        "price_subtotal_currency": "currency_id",
        "price_total_currency": "currency_id",
    },
}

# Computed fields whose search method finds exactly the records that their SQL groups.
GROUPABLE_COMPUTED_FIELDS = ("activity_state",)


def implied_domain(model: BaseModel, domain: Domain) -> Domain:
    """What the model would add by itself. Spelled out, it survives in the domains of rows."""
    named = {condition.field_expr for condition in domain.iter_conditions()}
    implied = Domain(True)
    if model._active_name and model._active_name not in named:
        implied &= Domain(model._active_name, "=", True)
    if model._name == "ir.attachment" and not named & {"id", "res_field"}:
        implied &= Domain("res_field", "=", False)
    return implied & unmasked_records(model)
