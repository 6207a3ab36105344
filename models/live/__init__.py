from . import (
    base,
    bus_bus,
    ir_http,
    ir_websocket,
    owlboard_board,
    owlboard_change,
    owlboard_indicator,
    owlboard_live,
    owlboard_metrics,
    owlboard_tile,
    owlboard_touch,
    res_users,
)
