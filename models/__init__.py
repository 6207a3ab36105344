from . import (
    ir_module_module,
    owlboard_board,
    owlboard_board_editing,
    owlboard_board_filters,
    owlboard_board_generator,
    owlboard_board_transfer,
    owlboard_board_reader,
    owlboard_metrics,
    owlboard_preset,
    owlboard_tile,
    owlboard_todo,
    res_company,
    res_config_settings,
    live,  # extends the models above
    cues,
    favorites,
)
