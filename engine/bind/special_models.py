"""Where Odoo's own models find records in a way that their fields do not tell."""

from odoo.fields import Domain
from odoo.models import BaseModel

from .private_events import unmasked_records

# Computed fields whose search method finds exactly the records that their SQL groups.
GROUPABLE_COMPUTED_FIELDS = ("activity_state", "version_id")

DUE_DATES = ("date_maturity", "invoice_date_due", "date_deadline")
# A journal item without a due date is due on the day that it was booked.
DATES_IN_PLACE = {("account.move.line", "date_maturity"): "date"}


def implied_domain(model: BaseModel, domain: Domain) -> Domain:
    """What the model would add by itself. Spelled out, it survives in the domains of rows."""
    named = {condition.field_expr for condition in domain.iter_conditions()}
    implied = Domain(True)
    if model._active_name and model._active_name not in named:
        implied &= Domain(model._active_name, "=", True)
    if model._name == "ir.attachment" and not named & {"id", "res_field"}:
        implied &= Domain("res_field", "=", False)
    return implied & unmasked_records(model)
