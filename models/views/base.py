from typing import Any

from lxml.builder import E

from odoo import api, models
from odoo.api import SUPERUSER_ID

from ..boards import field_ranking


class Base(models.AbstractModel):
    _inherit = "base"

    @api.model
    def _get_default_dashboard_view(self) -> Any:
        """Totals, trend, stages and top people, as far as the model has such fields."""
        # The schema alone. A view is cached for all users, so it has no field that is for some.
        offer = self.env["owlboard.metrics"].with_user(SUPERUSER_ID).describe(self._name)
        for key in ("measures", "groupings"):
            offer[key] = [item for item in offer[key] if not self._fields[item["name"]].groups]
        count = self.env._("Count")
        amount = next(iter(field_ranking.amounts(self, offer)), None)
        totals = [E.aggregate(name="count", field="id", group_operator="count", string=count)]
        if amount:
            mean = self.env._("%s (average)", amount["label"])
            totals.append(E.aggregate(name="total", field=amount["name"], group_operator="sum"))
            totals.append(
                E.aggregate(name="mean", field=amount["name"], group_operator="avg", string=mean)
            )

        def widget(kind: str, label: str, groupby: str, **options: object) -> Any:
            subject = amount["label"] if amount else count
            title = self.env._("%(measure)s by %(field)s", measure=subject, field=label)
            measure = f"{amount['name']}:sum" if amount else "__count"
            settings = {"groupby": groupby, "measure": measure, **options}
            return E.widget(name=kind, title=title, options=repr(settings))

        dates = [item for item in offer["dates"] if item["name"] == offer["date_field"]]
        stage = field_ranking.stage(offer)
        people = [field_ranking.person(offer), *field_ranking.subjects(offer)]
        charts = [widget("bar", item["label"], f"{item['name']}:month") for item in dates]
        charts += [widget("pie", stage["label"], stage["name"])] if stage else []
        tops = [widget("leaderboard", it["label"], it["name"], limit=5) for it in people if it][:3]
        lines = (totals, charts, tops) if len(charts + tops) > 3 else (totals, charts + tops)
        rows = [E.group(*row, col=str(len(row))) for row in lines if row]
        return E.dashboard(*rows, sample="1")
