from . import (
    ir_module_module,
    owlboard_board,
    owlboard_board_reader,
    owlboard_metrics,
    owlboard_preset,
    owlboard_tile,
    res_company,
    res_config_settings,
)
