from . import (
    base,
    ir_ui_view,
    ir_ui_view_tiles,
    link_text,
    owlboard_live,
    owlboard_summary,
    owlboard_widget_checks,
    res_config_settings,
)
