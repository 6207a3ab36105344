from ..engine.engine_case import EngineCase

GROUPS = (
    "sales_team.group_sale_salesman,project.group_project_user,stock.group_stock_user,"
    "purchase.group_purchase_user,account.group_account_invoice"
)


class FavoriteCase(EngineCase):
    def favorites(self, user=None, **context):
        return self.viewer(user, **context)["owlboard.favorite"]

    def star(self, records, user=None, value=True, place=None):
        for record in records:
            self.favorites(user).set_favorite(record._name, record.id, value, place)

    def starred(self, user=None):
        return [(it["res_model"], it["res_id"]) for it in self.favorites(user).get_favorites()]

    def assertStarred(self, records, user=None):
        self.assertEqual(self.starred(user), [(it._name, it.id) for it in records])

    def entry(self, record, user=None, **context):
        entries = self.favorites(user, **context).get_favorites()
        [found] = [
            it for it in entries if (it["res_model"], it["res_id"]) == (record._name, record.id)
        ]
        return found


class AppsFavoriteCase(FavoriteCase):
    """A clerk of every app, in a second company and another time zone."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env = cls.env(context={**cls.env.context, "allowed_company_ids": cls.company.ids})
        cls.user = cls.make_user("clerk", GROUPS, tz="Asia/Tokyo")
        cls.customer = cls.env["res.partner"].create({"name": "Heron Ltd"})
        for kind in ("sale", "purchase", "general"):
            cls.env["account.journal"].create({"name": kind, "code": kind[:4], "type": kind})
        warehouses = cls.env["stock.warehouse"]
        own = [("company_id", "=", cls.company.id)]
        cls.warehouse = warehouses.search(own) or warehouses.create({"name": "Nest", "code": "NST"})

    def make(self, model, **values):
        return self.env[model].create(values)

    def lead(self, name="Roof", **values):
        own = {"type": "opportunity", "user_id": self.user.id, "team_id": False}
        return self.make("crm.lead", name=name, **{**own, **values})

    def order(self):
        return self.make("sale.order", partner_id=self.customer.id, user_id=self.user.id)

    def invoice(self, move_type="out_invoice"):
        return self.make("account.move", move_type=move_type, partner_id=self.customer.id)

    def delivery(self):
        kind = self.warehouse.out_type_id
        return self.make("stock.picking", picking_type_id=kind.id, partner_id=self.customer.id)

    def task(self, project="Barn"):
        return self.make(
            "project.task", name="Paint", project_id=self.make("project.project", name=project).id
        )
