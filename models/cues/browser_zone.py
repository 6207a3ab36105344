from typing import Any

import pytz

from odoo import http
from odoo.models import BaseModel

# Set by src/cues/cue_service.ts.
COOKIE = "owlboard_tz"


def in_browser_zone(model: BaseModel) -> BaseModel:
    """Odoo's views show dates in the browser's time zone, whatever the user's profile says.

    A cue stands beside those dates, so it has to count the same days.
    """
    request: Any = http.request
    zone = request.cookies.get(COOKIE) if request else None
    return model.with_context(tz=zone) if zone in pytz.all_timezones_set else model
