from . import (
    base,
    bus_bus,
    ir_http,
    ir_websocket,
    owlboard_board,
    owlboard_live,
    owlboard_metrics,
    owlboard_pin,
    owlboard_tile,
)
