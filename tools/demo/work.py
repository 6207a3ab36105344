"""Deals and tasks that have moved through their stages, and the activities around them."""

import random
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from .cast import Cast, Customer
from .copier import Copier, Pattern, Row, pattern_of, undone
from .documents import CONFIRMED
from .trade import DAYS, Sale, Trade, working_moment

_NEEDS = ("New office", "Meeting rooms", "Second floor", "Reception", "Quiet zone", "Canteen")
_PROJECTS = {
    "Installations": ("Site survey", "Floor plan", "Assembly", "Handover"),
    "After-sales": ("Repair", "Spare parts", "Warranty claim"),
    "Showroom": ("Product photos", "Window display", "Catalogue page"),
}
_TASK_STAGES = ("Planned", "Under Way", "In Review", "Finished")
_PROBABILITIES = (15, 35, 65, 100)


class Work:
    def __init__(self, cast: Cast, copier: Copier, trade: Trade, draw: random.Random) -> None:
        self._cast, self._copier, self._trade, self._draw = cast, copier, trade, draw
        env = self._env = cast.env
        self._now = env.cr.now().replace(microsecond=0)
        self._deal_stages = list(env["crm.stage"].search([], limit=4))
        stages = env["project.task.type"].create(
            [{"name": name, "fold": name == "Finished"} for name in _TASK_STAGES]
        )
        self._task_stages = list(stages)
        self._projects = env["project.project"].create(
            [{"name": name, "type_ids": stages.ids} for name in _PROJECTS]
        )
        self._reasons = env["crm.lost.reason"].search([]).ids
        self._types = [env.ref(f"mail.mail_activity_data_{it}") for it in ("call", "email", "todo")]
        with undone(env):
            self._make_patterns()

    def _make_patterns(self) -> None:
        env = self._env
        deal = env["crm.lead"].create({"name": "Deal", "type": "opportunity"})
        task = env["project.task"].create(
            {
                "name": "Task",
                "project_id": self._projects[0].id,
                "user_ids": self._cast.planners[:1],
            }
        )
        self._deal, self._task = pattern_of([deal]), pattern_of([task])
        self._activity = pattern_of([deal.activity_schedule("mail.mail_activity_data_call")])
        self._moves = {record._name: self._move_pattern(record) for record in (deal, task)}

    def _move_pattern(self, record: Any) -> Pattern:
        field = self._env["ir.model.fields"]._get(record._name, "stage_id")
        message = record._message_log(tracking_value_ids=[(0, 0, {"field_id": field.id})])
        return pattern_of([message, message.tracking_value_ids])

    def _stays(self, start: datetime, days: tuple[int, ...]) -> list[datetime]:
        """When each stage is entered, as far as that has happened."""
        moments = [start]
        for usual in days:
            later = moments[-1] + timedelta(days=1 + usual * self._draw.uniform(0.3, 1.6))
            moments.append(working_moment(later, self._draw))
        return [moment for moment in moments if moment <= self._now]

    def _track(self, model: str, row: Row, stages: list[Any], moments: list[datetime]) -> None:
        for (old, new), moment in zip(pairwise(stages), moments[1:], strict=False):
            message, value = self._copier.replicate(self._moves[model], [moment]).values()
            message["res_id"] = row["id"]
            value.update(old_value_integer=old.id, old_value_char=old.name)
            value.update(new_value_integer=new.id, new_value_char=new.name)
        row.update(stage_id=stages[len(moments) - 1].id, date_last_stage_update=moments[-1])

    def add_deals(self) -> None:
        draw = self._draw
        confirmed = [it for it in self._trade.sales if it.document.progress >= CONFIRMED]
        for sale in draw.sample(confirmed, len(confirmed) // 4):
            self._win(sale)
        # Those not won yet: the older ones are lost, and the latest are the pipeline.
        ages = [draw.uniform(45, DAYS) for _deal in range(len(confirmed) // 4)]
        for age in ages + [draw.uniform(0, 45) for _deal in range(55)]:
            start = min(working_moment(self._now - timedelta(days=age), draw), self._now)
            moments = self._stays(start, (*(5, 9, 14)[: draw.choice((1, 2, 2, 3))], 12))
            is_lost = age > 45 or (len(moments) > 1 and draw.random() < 0.45)
            moments = moments[:4] if is_lost else moments[:3]
            amount = round(draw.choice(confirmed).document.amount, -2) or 100
            entered = moments[:-1] if is_lost else moments
            row = self._add_deal(self._trade.any_customer(), amount, entered)
            if is_lost:
                row.update(active=False, won_status="lost", probability=0, prorated_revenue=0)
                row.update(date_closed=moments[-1], lost_reason_id=draw.choice(self._reasons))
            else:
                row["date_deadline"] = (self._now + timedelta(days=draw.randint(-4, 75))).date()
                self._add_activity(row, self._now + timedelta(days=draw.randint(-2, 13)))

    def _win(self, sale: Sale) -> None:
        moments = [sale.moment.replace(microsecond=0)]
        for usual in (14, 9, 5):
            moments.insert(0, moments[0] - timedelta(days=usual * self._draw.uniform(0.3, 1.6)))
        row = self._add_deal(sale.customer, sale.document.amount, moments)
        row.update(won_status="won", date_closed=moments[-1], date_deadline=moments[-1].date())
        sale.order["opportunity_id"] = row["id"]

    def _add_deal(self, customer: Customer, amount: float, moments: list[datetime]) -> Row:
        probability = _PROBABILITIES[len(moments) - 1]
        row = self._copier.replicate_one(
            self._deal,
            moments[0],
            name=f"{self._draw.choice(_NEEDS)} for {customer.name}",
            partner_id=customer.id,
            partner_name=customer.name,
            country_id=customer.country_id,
            user_id=customer.user_id,
            team_id=customer.team_id,
            expected_revenue=amount,
            probability=probability,
            prorated_revenue=amount * probability / 100,
        )
        self._track("crm.lead", row, self._deal_stages, moments)
        for moment in moments[1:]:
            self._add_activity(row, moment).update(active=False, date_done=moment.date())
        return row

    def _add_activity(self, deal: Row, due: datetime) -> Row:
        kind = self._draw.choice(self._types)
        return self._copier.replicate_one(
            self._activity,
            min(due, self._now) - timedelta(days=2),
            res_id=deal["id"],
            res_name=deal["name"],
            user_id=deal["user_id"],
            activity_type_id=kind.id,
            summary=kind.name,
            date_deadline=due.date(),
        )

    def add_tasks(self) -> None:
        draw, planners = self._draw, self._cast.planners
        for sale in draw.sample(self._trade.sales, len(self._trade.sales) * 2 // 3):
            [project] = draw.choices(list(self._projects), (6, 3, 1))
            moments = self._stays(sale.moment.replace(microsecond=0), (6, 12, 3))
            is_done = len(moments) == len(_TASK_STAGES)
            row = self._copier.replicate_one(
                self._task,
                moments[0],
                {("res.users", planners[0]): draw.choice(planners)},
                name=f"{draw.choice(_PROJECTS[project.name])}: {sale.customer.name}",
                project_id=project.id,
                partner_id=sale.customer.id,
                allocated_hours=draw.choice((1.5, 2, 4, 5.5, 8, 12)),
                date_deadline=working_moment(
                    moments[0] + timedelta(days=draw.randint(18, 34)), draw
                ),
                state="1_done" if is_done else "01_in_progress",
                date_end=moments[-1] if is_done else None,
            )
            self._track("project.task", row, self._task_stages, moments)
