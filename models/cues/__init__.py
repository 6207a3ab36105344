"""Kanban cues: what a card's colour and counters are, for one viewer.

settings    what a manager or a developer has chosen for a model
states      the colours in their order of priority, told from a card's metrics
conditions  the same states as domains, for the legend and its filter
metrics     a batch of records to their metrics, in a fixed number of statements
legend      the states counted over a whole search
"""

from . import (
    owlboard_cue_carrier,  # first: the two that follow inherit it
    mail_thread,
    owlboard_metric_mixin,
    ir_http,
    mail_activity,
    mail_message,
    owlboard_cue_config,
    owlboard_cue_line,
    owlboard_cues,
    owlboard_live,
    owlboard_preset,
    res_users_settings,
)
