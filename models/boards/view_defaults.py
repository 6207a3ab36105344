"""The measures and dates that a model's own graph, pivot and search views start with."""

from typing import Any

from lxml import etree

from odoo.models import BaseModel

from ...engine import DATE_TYPES


def measures_and_dates(model: BaseModel, views: object) -> tuple[list[str], list[str]]:
    """Field names, the likeliest first. `views` are an action's, as pairs of an id and a type."""
    graph, pivot, search = (_arch(model, kind, views) for kind in ("graph", "pivot", "search"))
    # A graph draws the last of its measures. An invisible one is not offered at all.
    shown = "field[@type='measure'][not(@invisible='1' or @invisible='True')]/@name"
    measures = [*graph.xpath(shown)[::-1], *pivot.xpath(shown)]
    named = [*graph.xpath("field/@name"), *pivot.xpath("field/@name"), *search.xpath("//@date")]
    dates = [name for name in named if getattr(model._fields.get(name), "type", "") in DATE_TYPES]
    return [str(name) for name in measures], [str(name) for name in dates]


def _arch(model: Any, kind: str, views: object) -> Any:
    pairs = views if isinstance(views, (list, tuple)) else ()
    ids = [it[0] for it in pairs if isinstance(it, (list, tuple)) and list(it[1:]) == [kind]]
    own = [("id", "in", [it for it in ids if type(it) is int]), ("model", "=", model._name)]
    # Configuration: whether the view is one of this model's. It is then read as the user.
    view = model.env["ir.ui.view"].sudo().search([*own, ("type", "=", kind)], limit=1)
    return etree.fromstring(model.get_view(view.id or None, kind)["arch"])
