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
