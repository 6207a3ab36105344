from . import (
    ir_model,
    owlboard_report_mixin,
    owlboard_report_refresh,
    owlboard_record_report,
    owlboard_activity_report,
    owlboard_stage_report,
)
