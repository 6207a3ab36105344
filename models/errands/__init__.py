from . import (
    owlboard_errand,
    owlboard_alert,
    owlboard_digest,
    owlboard_history,
    owlboard_board,
    owlboard_tile,
)
