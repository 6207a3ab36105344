from . import base, ir_ui_view, owlboard_summary, res_config_settings
