"""Where a model departs from the ORM's defaults, so that a shared scan would be wrong."""

from odoo.models import BaseModel
from odoo.tools import Query

from ..spec.query import SPREADS
from .measures import Measure

# Overrides that were read and found to hide records whatever the domain, and no more.
_SEARCHES_BLIND_TO_DOMAIN = {
    "odoo.addons.mail.models.mail_activity",
    "odoo.addons.mail.models.mail_message",
    "odoo.addons.product.models.product_product",
    "odoo.addons.web_owlboard.report.owlboard_report_mixin",
}
# Overrides that were read and found to concern groupings that are not stored, and no more.
_READ_GROUPS_FOR_COMPUTED_KEYS = {"odoo.addons.project.models.project_task"}


def search_reads_domain(model: BaseModel) -> bool:
    """Whether the model may rewrite a domain, and so must see each query's own."""
    return bool(_overriders(model, "_search") - _SEARCHES_BLIND_TO_DOMAIN)


def aggregates_by_itself(model: BaseModel, measure: Measure) -> bool:
    """True for weighted averages, sums made in Python and a calendar's private events.

    Raises ValueError for a measure that nobody can compute.
    """
    if _overriders(model, "_read_group") - _READ_GROUPS_FOR_COMPUTED_KEYS:
        return True
    query = Query(model.env, model._table)
    # The ORM knows no spread. All that one needs is a column, as a maximum does.
    spec = f"{measure.spec.field}:max" if measure.aggregator in SPREADS else str(measure.spec)
    own = model._read_group_select(spec, query)
    try:
        return own != BaseModel._read_group_select(model, spec, query)
    except ValueError:
        return True


def _overriders(model: BaseModel, method: str) -> set[str]:
    return {
        cls.__module__
        for cls in type(model).__mro__
        if cls is not BaseModel and method in vars(cls)
    }
