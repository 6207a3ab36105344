import math
from collections import defaultdict

from odoo import Command
from odoo.tests import TransactionCase, new_test_user, tagged

from ...engine import limits
from .menu_views import reports_of


def is_same(ours, odoos):
    return math.isclose(ours or 0, odoos or 0, rel_tol=1e-9, abs_tol=0.0051)


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestSweep(TransactionCase):
    """Each measure and grouping of each graph and pivot in the menus, against Odoo's answer."""

    def setUp(self):
        super().setUp()
        # Odoo's pivot adds amounts up as they are. At rates of 1, so does the engine.
        self.env["res.currency.rate"].search([]).unlink()
        self.longMessage = False

    def test_as_an_administrator(self):
        self.sweep(self.env.ref("base.user_admin"), at_least=3000)

    def test_as_a_plain_user_of_each_app_in_another_zone_and_two_companies(self):
        privileges = self.env["res.groups.privilege"].search([])
        lowest = [
            min(it.group_ids, key=lambda group: len(group.all_implied_ids))
            for it in privileges
            if it.group_ids
        ]
        main = self.env.ref("base.main_company")
        user = new_test_user(
            self.env,
            "sweeper",
            tz="Pacific/Auckland",
            company_id=main.id,
            company_ids=[Command.set((main | main.search([("id", "!=", main.id)], limit=1)).ids)],
        )
        user.group_ids = [Command.link(group.id) for group in lowest]
        self.sweep(user, at_least=1500)

    def sweep(self, user, at_least):
        env = self.env(user=user, context={"tz": user.tz, "lang": "en_US"})
        faults, asked, seen = {}, 0, set()
        for report in reports_of(env):
            cases = [
                (measure, groupby)
                for groupby in ([], *([spec] for spec in report.groupings))
                for measure in report.measures
                if (key := repr((report.model._name, report.domain, measure, groupby))) not in seen
                and not seen.add(key)
            ]
            asked += len(cases)
            faults |= self.faults_of(report, cases)
        self.assertFalse(faults, "".join(f"\n{it}" for it in faults.values()))
        self.assertGreater(asked, at_least)

    def faults_of(self, report, cases):
        model, domain = report.model, report.domain
        queries = [
            {"model": model._name, "domain": domain, "measure": measure, "groupby": groupby}
            for measure, groupby in cases
        ]
        metrics, size = model.env["owlboard.metrics"], limits.QUERIES_PER_CALL
        results = [
            result
            for start in range(0, len(queries), size)
            for result in metrics.evaluate(queries[start : start + size])
        ]
        odoos = {}
        faults = {}
        for (measure, groupby), result in zip(cases, results, strict=True):
            if str(groupby) not in odoos:
                odoos[str(groupby)] = model.formatted_read_group(domain, groupby, report.measures)
            if fault := self.fault_of(result, odoos[str(groupby)], measure, groupby):
                faults.setdefault(
                    (model._name, *groupby, *([] if groupby else [measure])),
                    f"{model._name} {measure} {groupby}: {fault}",
                )
        return faults

    def fault_of(self, result, groups, measure, groupby):
        if "error" in result:
            return result["error"]["message"]
        rows = [row for row in (result["rows"] if groupby else [result]) if row["count"]]
        groups = [group for group in groups if group["__count"]]
        expected = defaultdict(list)
        for group in groups:
            expected[self.key_of(group, groupby)].append(group)
        if len(rows) != len(expected):
            return f"{len(rows)} groups for {len(expected)}"
        rows, keys = sorted(rows, key=self.rank), sorted(expected, key=str)
        if (
            groupby
            and result["levels"][0]["type"] == "char"
            and list(map(self.rank, rows)) != list(map(str, keys))
        ):
            # Live Chat's report writes names in place of its keys.
            rows.sort(key=lambda row: (row["count"], row["value"] or 0))
            keys.sort(key=lambda key: (expected[key][0]["__count"], expected[key][0][measure] or 0))
        for row, own in zip(rows, keys, strict=True):
            # Odoo keeps NULL apart from an empty text or a zero, which no search could.
            same, count = expected[own], sum(group["__count"] for group in expected[own])
            if count != row["count"] or (
                len(same) == 1 and not is_same(row["value"], same[0][measure])
            ):
                return f"{row['value']} of {row['count']} for {same[0][measure]} of {count}"
        return None

    def key_of(self, group, groupby):
        value = group[groupby[0]] if groupby else False
        return (value[0] if isinstance(value, (list, tuple)) else value) or False

    def rank(self, row):
        return str(row.get("keys", [False])[0] or False)
