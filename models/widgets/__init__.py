from . import base, owlboard_summary, res_config_settings
