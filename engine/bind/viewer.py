"""Who is looking: their rights, day, week, language and currency."""

from collections.abc import Callable
from datetime import date, datetime, time, timezone
from functools import cache, cached_property, lru_cache, partial
from typing import Any

import pytz

from odoo.addons.base.models.res_currency import ResCurrency
from odoo.api import Environment
from odoo.fields import Domain
from odoo.tools.float_utils import float_invert, float_round
from odoo.tools.misc import get_lang

from ..spec.domain_text import TextScope
from ..spec.periods import Calendar, Days

# PostgreSQL takes these names for abbreviations, and so for zones without summer time.
_SAME_ZONES = {
    "CET": "Europe/Brussels",
    "MET": "Europe/Brussels",
    "EET": "Europe/Athens",
    "WET": "Europe/Lisbon",
}
_FAR_FROM_A_TIE = 0.49
_MOST_STEPS = 1e12


class Viewer:
    def __init__(self, env: Environment) -> None:
        self.zone = pytz.timezone(_SAME_ZONES.get(str(env.tz), str(env.tz)))
        language = get_lang(env)
        self.locale: str = language.code
        # Odoo groups by the context's zone alone but searches by the user's too: pin both.
        # A caller's sudo() or active_test must not change what a figure means.
        context = {**env.context, "tz": str(self.zone), "lang": self.locale, "active_test": True}
        self.env = env(context=context, su=False)
        self.now = datetime.now(self.zone).replace(tzinfo=None, microsecond=0)
        first_weekday = int(language.week_start) - 1
        self.calendar = Calendar(self.now.date(), first_weekday, cache(self._fiscal_year))
        # The queries of a call have few domains among them, and checking one is slow.
        self.checked_domains: dict[tuple[str, str], Domain] = {}

    @cached_property
    def currency(self) -> ResCurrency:
        currency: ResCurrency = self.env.company["currency_id"]
        return currency

    @cached_property
    def round_money(self) -> Callable[[float], float]:
        """As the currency does, without reading its record for each of many thousand groups."""
        rounding: float = self.currency["rounding"]
        exactly = partial(float_round, precision_rounding=rounding)
        if not 0 < rounding < 1:
            return exactly
        steps_in_one = float_invert(rounding)

        def quickly(amount: float) -> float:
            """Odoo's care is needed only near a tie."""
            steps = amount * steps_in_one
            nearest = round(steps)
            is_plain = abs(steps - nearest) < _FAR_FROM_A_TIE and abs(steps) < _MOST_STEPS
            return nearest / steps_in_one if is_plain else exactly(amount)

        return quickly

    @cached_property
    def text_scope(self) -> TextScope:
        company_id = self.env.company.id
        names = {
            "uid": self.env.uid,
            "user.id": self.env.uid,
            "user.partner_id.id": self.env.user["partner_id"].id,
            "allowed_company_ids": self.env.companies.ids,
            "company_ids": self.env.companies.ids,
            "current_company_id": company_id,
        }
        return TextScope(names, self.now, self.to_utc)

    def to_utc(self, local: date) -> datetime:
        """The first instant at which the viewer's clock shows `local`, or has passed it."""
        return _to_utc(
            self.zone, local if isinstance(local, datetime) else datetime.combine(local, time.min)
        )

    def _fiscal_year(self, day: date) -> Days:
        compute = getattr(self.env.company, "compute_fiscalyear_dates", None)
        if compute is None:
            return self.calendar.unit_around("year", day)
        dates = compute(day)
        return Days(dates["date_from"], dates["date_to"])


@lru_cache(maxsize=8192)
def _to_utc(zone: Any, clock: datetime) -> datetime:
    # Around a clock change there are two readings, or none.
    readings = [zone.localize(clock, is_dst=is_dst) for is_dst in (True, False)]
    instants = sorted(reading.astimezone(timezone.utc) for reading in readings)
    shown = instants[0].astimezone(zone).replace(tzinfo=None)
    return instants[0 if shown >= clock else 1].replace(tzinfo=None)
