"""Whether record rules keep records from the viewer, beyond the choice of companies."""

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.domains import DomainCondition
from odoo.tools import ormcache


@ormcache("self.env.uid", "tuple(self.env.companies.ids)")
def is_limited(self: BaseModel) -> bool:
    rules = self.env["ir.rule"]
    if _beyond_companies(self, rules._compute_domain(self._name, "read")).is_true():
        return False
    # An app's administrator sees all that anybody does, less what is private to others.
    # Configuration: which groups the viewer's own rules are for.
    groups = rules._get_rules(self._name).sudo().groups & self.env.user.sudo().all_group_ids
    return not any(
        len(peers := group.privilege_id.group_ids) > 1 and not group.implied_by_ids & peers
        for group in groups
    )


def _beyond_companies(model: BaseModel, domain: Domain) -> Domain:
    def rest(condition: DomainCondition) -> Domain:
        owner = model
        for name in condition.field_expr.split("."):
            if not (comodel := getattr(owner._fields.get(name), "comodel_name", None)):
                break
            owner = model.env[comodel]
        is_nested = condition.operator in ("any", "any!") and isinstance(condition.value, Domain)
        if owner._name == "res.company" or (
            is_nested and _beyond_companies(owner, condition.value).is_true()
        ):
            return Domain(True)
        return condition

    return domain.map_conditions(rest)
