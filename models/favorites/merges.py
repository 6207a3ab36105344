"""Stars follow their record into the one that a merge leaves."""

import inspect
import logging
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

from odoo import api, models
from odoo.models import BaseModel

from .rules import rules_by_model

_logger = logging.getLogger(__name__)

Merge = Mapping[str, str]


class BasePartnerMergeAutomaticWizard(models.TransientModel):
    """Odoo merges contacts, bank accounts and the accounts of the ledger through this."""

    _inherit = "base.partner.merge.automatic.wizard"

    @api.model
    def _update_reference_fields_generic(
        self,
        referenced_model: str,
        src_records: BaseModel,
        dst_record: BaseModel,
        additional_update_records: object = None,
    ) -> object:
        self.env["owlboard.favorite"]._follow_merge(src_records, dst_record)
        return super()._update_reference_fields_generic(
            referenced_model, src_records, dst_record, additional_update_records
        )


def watch_merges(favorites: BaseModel) -> None:
    """The other merges share no hook, and `_inherit` would make their apps our dependencies.

    The watchers go on this registry's own classes, which an uninstall replaces.
    """
    for name, rules in rules_by_model(favorites).items():
        model_class = favorites.pool.get(name)
        merges = [rule["merge"] for rule in rules if model_class and "merge" in rule]
        for merge in reversed(merges):
            if signature := _signature(model_class, merge):
                setattr(model_class, merge["method"], _watcher(model_class, merge, signature))
            else:
                _logger.warning("Favorites cannot follow this merge of %s: %s", name, merge)


def _signature(model_class: Any, merge: Merge) -> inspect.Signature | None:
    """Of a definition that names the rule's arguments: an override may take `*args`."""
    named = {value for key, value in merge.items() if key != "method"} - {"first", "result"}
    for definition in model_class.__mro__[1:]:
        method = vars(definition).get(merge["method"])
        if inspect.isfunction(method) and named <= set(inspect.signature(method).parameters):
            return inspect.signature(method)
    return None


def _watcher(model_class: Any, merge: Merge, signature: inspect.Signature) -> Callable[..., Any]:
    # Through `super`, so that watching again replaces the earlier watcher.
    @wraps(getattr(super(model_class, model_class), merge["method"]))
    def method(self: BaseModel, /, *args: Any, **kwargs: Any) -> Any:
        result = getattr(super(model_class, self), merge["method"])(*args, **kwargs)
        try:
            call = signature.bind(self, *args, **kwargs)
        except TypeError:  # an override's own arguments
            return result
        call.apply_defaults()
        opened = self.browse(result.get("res_id") or ()) if isinstance(result, dict) else result
        values = {**call.arguments, "first": self[:1], "result": opened}
        merged, kept = values[merge["from"]], values[merge["into"]]
        are_records = isinstance(merged, model_class) and isinstance(kept, model_class)
        if are_records and len(kept) == 1 and values.get(merge.get("only_if", ""), True):
            self.env["owlboard.favorite"]._follow_merge(merged, kept)
        return result

    return method
