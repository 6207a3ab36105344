from . import (
    base,
    ir_ui_menu,
    owlboard_board,
    owlboard_placement,
    owlboard_preset,
    res_config_settings,
)
