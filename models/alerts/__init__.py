"""Alerts, digests and histories: figures that a cron reads for one user."""

from . import (
    subscription,
    scoped,
    owlboard_alert,
    owlboard_digest,
    owlboard_history,
    owlboard_board,
    owlboard_tile,
)
