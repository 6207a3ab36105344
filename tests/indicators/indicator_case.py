from odoo.fields import Command

from ..engine.engine_case import EngineCase

OWLS = "[('ref', '=', 'owl')]"


class IndicatorCase(EngineCase):
    """Contacts stand for orders: `color` is their amount, and their children are their lines."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.manager = cls.make_user("boss", "web_owlboard.group_manager")
        cls.belgium, cls.france = cls.env.ref("base.be"), cls.env.ref("base.fr")
        cls.wood, cls.steel = cls.env["res.partner.industry"].create(
            [{"name": "Wood"}, {"name": "Steel"}]
        )
        cls.owls = cls.owl(cls.belgium, "2026-02-10", (10, cls.wood))
        cls.owls |= cls.owl(cls.belgium, "2026-03-10", (20, cls.wood), (5, cls.steel))
        cls.owls |= cls.owl(cls.france, "2026-03-12", (7, cls.steel))
        cls.owls |= cls.owl(cls.env["res.country"], "2026-03-14", (1, cls.steel))
        cls.owl(cls.france, "2026-03-12", (900, cls.wood)).active = False
        base = {"model": "res.partner", "domain": OWLS, "date_field": "create_date"}
        base["dimensions"] = {"country_id": "country_id"}
        lines = {
            "model": "res.partner",
            "link": "parent_id",
            "dimensions": {"industry_id": "industry_id"},
        }
        cls.amount = cls.define(
            "owl.amount",
            "Feathers",
            **base,
            measure="color:sum",
            lines={**lines, "measure": "color:sum"},
        )
        cls.define(
            "owl.count", "Owls", **base, lines={**lines, "measure": "parent_id:count_distinct"}
        )
        cls.define("owl.mean", "Feathers per owl", formula="owl.amount / owl.count")

    @classmethod
    def owl(cls, country, day, *lines):
        children = [
            Command.create(
                {"name": "Line", "type": "other", "color": size, "industry_id": industry.id}
            )
            for size, industry in lines
        ]
        values = {"name": "Owl", "ref": "owl", "country_id": country.id, "child_ids": children}
        owl = cls.env["res.partner"].create({**values, "color": sum(size for size, _ in lines)})
        cls.env.flush_all()
        owl._write({"create_date": f"{day} 12:00:00"})
        return owl

    @classmethod
    def define(cls, key, name, **definition):
        values = {"key": key, "name": name, "definition": definition}
        return cls.env["owlboard.indicator"].with_user(cls.manager).create(values)

    def board_with(self, *queries, user=None, kind="kpi"):
        tiles = [Command.create({"name": "Tile", "kind": kind, "query": it}) for it in queries]
        values = {"name": "Owls", "period": "all_time", "tile_ids": tiles}
        return self.viewer(user or self.manager)["owlboard.board"].create(values)

    def shown(self, board, scope=None):
        return self.evaluate(
            [tile._figure("main", scope) for tile in board.tile_ids], board.env.user
        )
