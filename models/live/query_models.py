"""The models that queries read: their own, and those that their fields lead to.

Options are free-form and fields come and go, so whatever makes no sense here is passed over.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from odoo.api import Environment
from odoo.models import BaseModel

from ...engine import AnyField, QueryError, Viewer, limits, read_domain_text

Query = Mapping[str, object]

_RULE_PATH = re.compile(r"""[(\[]\s*['"]([\w.]+)['"]\s*,""")
_PATH_KEYS = ("measure", "measures", "also", "groupby", "top", "date_field", "fields")


def queries_of_tile(query: object, options: object = None) -> Iterator[Query]:
    """At any depth. A part that names no model, such as a target, is on the tile's own."""
    own_model = query.get("model") if isinstance(query, Mapping) else None
    pending = [query, options]
    while pending:
        item = pending.pop()
        if isinstance(item, Mapping):
            yield {"model": own_model, **item}
            pending += [value for key, value in item.items() if key != "domain"]
        elif isinstance(item, list):
            pending += item


def models_of_queries(viewer: Viewer, queries: Iterable[Query]) -> set[str]:
    reach = _Reach()
    for query in queries:
        name, domain = query.get("model"), query.get("domain")
        if not isinstance(name, str) or name not in viewer.env:
            continue
        model = viewer.env[name]
        reach.models.add(name)
        for key in _PATH_KEYS:
            specs = query.get(key)
            for spec in specs if isinstance(specs, list) else [specs]:
                if isinstance(spec, str):
                    reach.follow(model, spec.partition(":")[0])
        if isinstance(domain, str):
            with suppress(QueryError, RecursionError, LookupError, AttributeError):
                domain = read_domain_text(domain, viewer.text_scope)
        reach.follow_domain(model, domain)
    return reach.models


def models_of_rules(env: Environment, names: set[str]) -> set[str]:
    """Those that the models' record rules lead to, as far as their text tells."""
    reach = _Reach()
    rules = env["ir.rule"].search([("model_id.model", "in", list(names)), ("perm_read", "=", True)])
    for rule in rules:
        for path in _RULE_PATH.findall(rule.domain_force or ""):
            # An id in a column needs no other table.
            field = env[rule.model_id.model]._fields.get(path)
            if not (field and field.store and field.column_type):
                reach.follow(env[rule.model_id.model], path)
    return reach.models


class _Reach:
    def __init__(self) -> None:
        self.models: set[str] = set()
        self._seen: set[AnyField] = set()

    def follow(self, model: BaseModel, path: str) -> BaseModel | None:
        """Gives the model that the path ends on, if it ends on a relation."""
        for name in path.split("."):
            field = model._fields.get(name)
            if field is None:
                return None
            if field.type == "monetary":
                self.models.add("res.currency.rate")
            if not field.store and field not in self._seen:
                self._seen.add(field)
                for dependency in model.pool.field_depends[field]:
                    self.follow(model, str(dependency))
            if not field.relational:
                return None
            model = model.env[str(field.comodel_name)]
            self.models.add(model._name)
        return model

    def follow_domain(self, model: BaseModel, domain: object, depth: int = 0) -> None:
        if not isinstance(domain, (list, tuple)) or depth > limits.PATH_DEPTH:
            return
        for condition in domain:
            match condition:
                case [str(path), operator, value]:
                    comodel = self.follow(model, path)
                    if comodel is not None and operator in ("any", "not any"):
                        self.follow_domain(comodel, value, depth + 1)
