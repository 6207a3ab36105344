"""Kanban cues: what a card's colour and counters are, for one viewer.

settings    what a manager or a developer has chosen for a model
states      the colours in their order of priority, told from a card's metrics
conditions  the same states as domains, for the legend and its filter
answers     whether an outsider who wrote has had an answer
metrics     a batch of records to their metrics, in a fixed number of statements
chips       a card's metrics in words
legend      the states counted over a whole search
"""

from . import (
    owlboard_cue_carrier,  # first: the two that follow inherit it
    mail_thread,
    owlboard_metric_mixin,
    ir_http,
    mail_activity,
    mail_mail,
    mail_message,
    owlboard_cue_answer,
    owlboard_cue_config,
    owlboard_cue_line,
    owlboard_cues,
    owlboard_live,
    owlboard_preset,
    res_users_settings,
)
